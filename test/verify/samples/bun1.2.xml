<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="bun test" tests="5" assertions="0" failures="1" skipped="1" time="0.035430133">
  <testsuite name="bun/cart.test.js" file="bun/cart.test.js" tests="5" assertions="0" failures="1" skipped="1" time="0">
    <testsuite name="cart" file="bun/cart.test.js" line="2" tests="4" assertions="0" failures="1" skipped="1" time="0">
      <testsuite name="a &gt; b &amp; c" file="bun/cart.test.js" line="3" tests="3" assertions="0" failures="1" skipped="1" time="0">
        <testcase name="adds &lt;one&gt;" classname="a &amp;gt; b &amp;amp; c &amp;gt; cart" time="0.000012" file="bun/cart.test.js" line="4" assertions="0" />
        <testcase name="fails" classname="a &amp;gt; b &amp;amp; c &amp;gt; cart" time="0.00028" file="bun/cart.test.js" line="5" assertions="0">
          <failure type="AssertionError" />
        </testcase>
        <testcase name="later" classname="a &amp;gt; b &amp;amp; c &amp;gt; cart" time="0" file="bun/cart.test.js" line="6" assertions="0">
          <skipped />
        </testcase>
      </testsuite>
      <testcase name="pays" classname="cart" time="0.000017" file="bun/cart.test.js" line="8" assertions="0" />
    </testsuite>
    <testcase name="top" classname="" time="0.000007" file="bun/cart.test.js" line="10" assertions="0" />
  </testsuite>
</testsuites>
