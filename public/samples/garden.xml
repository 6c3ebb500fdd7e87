<?xml version="1.0" encoding="UTF-8"?>
<items version="1.1" type="1" reload="0" locate="0" title="Sample garden">
  <section title="In flower">
    <item type="1">
      <img>flower.png</img>
      <txt1>Winter aconite</txt1>
      <txt2>Eranthis hyemalis</txt2>
      <txt3>Under the beeches</txt3>
      <link type="1" url="https://en.wikipedia.org/wiki/Eranthis_hyemalis" title="Winter aconite"/>
    </item>
    <item type="2">
      <txt1>Witch hazel</txt1>
      <txt2>By the north gate</txt2>
    </item>
  </section>
  <section title="Your visit">
    <item type="2">
      <txt1>Guided walks</txt1>
      <link type="4" url="walks.xml" title="Walks this week"/>
    </item>
  </section>
</items>
