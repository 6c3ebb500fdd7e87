<?xml version="1.0" encoding="UTF-8"?>
<items version="1.0" type="1" reload="1" locate="1">
  <item type="2"><txt1>Bark and berries</txt1><txt2>Tuesday, 10:30</txt2></item>
  <item type="2"><txt1>The glasshouses</txt1><txt2>Friday, 14:00</txt2></item>
  <item type="2"><txt1>What is in flower</txt1><link type="4" url="garden.xml" title="Sample garden"/></item>
</items>
