<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-graphostatik">
    <comment>Graphostatik document</comment>
    <comment xml:lang="de">Graphostatik-Dokument</comment>
    <sub-class-of type="application/json"/>
    <icon name="graphostatik"/>
    <glob pattern="*.gstat"/>
  </mime-type>
</mime-info>
