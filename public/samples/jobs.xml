<?xml version="1.0" encoding="UTF-8"?>
<joblist title="Sample jobs">
  <job>
    <id>101</id>
    <status>OPEN</status>
    <customer>Example Bakery</customer>
    <phone>+1 413 555 0142</phone>
    <email>ovens@bakery.example</email>
    <address>12 Sample Street</address>
    <city>Amherst</city>
    <state>MA</state>
    <zip>01002</zip>
    <product>Deck oven</product>
    <producturl>https://example.com/deck-oven</producturl>
    <comments>The lower deck runs cold. Come before noon.</comments>
  </job>
  <job>
    <id>102</id>
    <status>CLOSED</status>
    <customer>Example Laundry</customer>
    <address>40 Specimen Avenue</address>
    <city>Hadley</city>
    <state>MA</state>
    <zip>01035</zip>
    <product>Tumble dryer</product>
    <comments>Belt replaced.</comments>
  </job>
</joblist>
