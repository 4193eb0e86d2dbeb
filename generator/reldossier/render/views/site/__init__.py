"""What the pages of the site say. The code that renders a page hands it its view."""
