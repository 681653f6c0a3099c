<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pitchsail">
    <comment>Pitchsail document</comment>
    <sub-class-of type="application/json"/>
    <icon name="pitchsail"/>
    <glob pattern="*.pitchsail"/>
  </mime-type>
  <mime-type type="application/x-pitchsail-lecture">
    <comment>Pitchsail lecture</comment>
    <sub-class-of type="application/zip"/>
    <icon name="pitchsail"/>
    <glob pattern="*.pitchlecture"/>
  </mime-type>
</mime-info>
