<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="bun test" tests="5" assertions="0" failures="1" skipped="1" time="0.041643339">
  <testsuite name="bun/cart.test.js" file="bun/cart.test.js" tests="5" assertions="0" failures="1" skipped="1" time="0.019382547" timestamp="2026-12-21T17:05:57.395Z">
    <testsuite name="cart" file="bun/cart.test.js" line="2" tests="4" assertions="0" failures="1" skipped="1" time="0" timestamp="2026-12-21T17:05:57.395Z">
      <testsuite name="a &gt; b &amp; c" file="bun/cart.test.js" line="3" tests="3" assertions="0" failures="1" skipped="1" time="0" timestamp="2026-12-21T17:05:57.395Z">
        <testcase name="adds &lt;one&gt;" classname="a &gt; b &amp; c &gt; cart" time="0.000011" file="bun/cart.test.js" line="4" assertions="0" />
        <testcase name="fails" classname="a &gt; b &amp; c &gt; cart" time="0.000366" file="bun/cart.test.js" line="5" assertions="0">
          <failure type="Error" message="1 is not 2">Error: 1 is not 2&#10;      at helper.cjs:1:54&#10;      at bun/cart.test.js:5:25&#10;</failure>
        </testcase>
        <testcase name="later" classname="a &gt; b &amp; c &gt; cart" time="0" file="bun/cart.test.js" line="6" assertions="0">
          <skipped />
        </testcase>
      </testsuite>
      <testcase name="pays" classname="cart" time="0.000022" file="bun/cart.test.js" line="8" assertions="0" />
    </testsuite>
    <testcase name="top" classname="" time="0.000011" file="bun/cart.test.js" line="10" assertions="0" />
  </testsuite>
</testsuites>
