<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Not *.stp or *.step, which mostly are CAD models. -->
  <mime-type type="application/x-plib-dictionary">
    <comment>PLIB dictionary</comment>
    <comment xml:lang="de">PLIB-Lexikon</comment>
    <comment xml:lang="fr">dictionnaire PLIB</comment>
    <comment xml:lang="ru">словарь PLIB</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.plibstudio.PlibStudio"/>
    <glob pattern="*.p21" weight="60"/>
    <magic priority="70">
      <match type="string" offset="0:3" value="ISO-10303-21;">
        <match type="string" offset="0:4096" value="'ISO13584_"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
