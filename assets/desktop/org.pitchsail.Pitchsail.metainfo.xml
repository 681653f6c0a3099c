<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.pitchsail.Pitchsail</id>
  <name>Pitchsail</name>
  <summary>See, hear and drag the geometry of pitch</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Pitchsail is a laboratory for teaching and exploring pitch. Edit a complex of tones with sliders and watch them
      add as colours in a cube, scrub a 3D heatmap of a recording and see its notes, find out when harmonics fake a
      note, and name intervals from their harmonics. Every view exports as a figure fit to print.
    </p>
    <p>
      A course for first-year students covers tones, the ear, theories of pitch, roughness, tunings and the voice.
      Present it with a clicker, write lessons of your own, and hand them out as web pages with sound.
    </p>
  </description>
  <launchable type="desktop-id">pitchsail.desktop</launchable>
  <provides>
    <binary>pitchsail</binary>
    <mediatype>application/x-pitchsail</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
