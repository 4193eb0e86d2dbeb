# The kinds of part that wear out, by the words of vocabulary.yaml. The first phrase whose words all fit decides.
aluminium capacitor: capacitor
dry-aluminium capacitor: capacitor
supercapacitor: capacitor
solid-state-relay: null
relay: relay
motor: fan
battery: cell
programmable-memory: flash
optocoupler: optocoupler
