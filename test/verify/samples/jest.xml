<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="5" failures="1" errors="0" time="4.071">
  <testsuite name="cart" errors="0" failures="1" skipped="1" timestamp="2026-12-21T17:05:49" time="3.324" tests="5">
    <testcase classname="cart a &gt; b &amp; c adds &lt;one&gt;" name="cart a &gt; b &amp; c adds &lt;one&gt;" time="0.015" file="jest/cart.test.js">
    </testcase>
    <testcase classname="cart a &gt; b &amp; c fails" name="cart a &gt; b &amp; c fails" time="0.019" file="jest/cart.test.js">
      <failure>Error: 1 is not 2
    at module.exports (/project/helper.cjs:1:32)
    at Object.helper (/project/jest/cart.test.js:5:25)
    at new Promise (&lt;anonymous&gt;)</failure>
    </testcase>
    <testcase classname="cart a &gt; b &amp; c later" name="cart a &gt; b &amp; c later" time="0" file="jest/cart.test.js">
      <skipped/>
    </testcase>
    <testcase classname="cart pays" name="cart pays" time="0.001" file="jest/cart.test.js">
    </testcase>
    <testcase classname=" top" name=" top" time="0.009" file="jest/cart.test.js">
    </testcase>
  </testsuite>
</testsuites>