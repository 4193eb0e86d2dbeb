"""docs/ to the finished site, through MkDocs."""
