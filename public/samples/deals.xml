<?xml version="1.0" encoding="UTF-8"?>
<deals title="Sample deals">
  <section title="Plants">
    <deal id="p1">
      <title>Aconite tubers, bag of 25</title>
      <price>$9.00</price>
      <listPrice>$14.00</listPrice>
      <quantity>40</quantity>
      <location>Amherst, MA</location>
      <picture>flower.png</picture>
      <link>https://example.com/aconites</link>
    </deal>
  </section>
  <section title="Tools">
    <deal id="t1">
      <title>Bulb planter</title>
      <price>$12.50</price>
      <listPrice>$18.00</listPrice>
      <quantity>6</quantity>
      <location>Hadley, MA</location>
      <link>https://example.com/planter</link>
    </deal>
  </section>
</deals>
