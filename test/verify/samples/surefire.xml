<?xml version="1.0" encoding="UTF-8"?>
<testsuite version="3.0" name="shop.CartTest$Empty" time="0.055" tests="6" errors="0" skipped="0" failures="2">
  <testcase name="adds" classname="shop.CartTest" time="0.209"/>
  <testcase name="sums(int)[1]" classname="shop.CartTest" time="0.299"/>
  <testcase name="sums(int)[2]" classname="shop.CartTest" time="0.021"/>
  <testcase name="fails" classname="shop.CartTest" time="0.086">
    <failure message="expected: &lt;1&gt; but was: &lt;2&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
	at shop.CartTest.fails(CartTest.java:9)
]]></failure>
  </testcase>
  <testcase name="flaky" classname="shop.CartTest" time="0.028">
    <failure message="expected: &lt;true&gt; but was: &lt;false&gt;" type="org.opentest4j.AssertionFailedError"><![CDATA[org.opentest4j.AssertionFailedError: expected: <true> but was: <false>
	at shop.CartTest.flaky(CartTest.java:8)
]]></failure>
  </testcase>
  <testcase name="isFree" classname="shop.CartTest$Empty" time="0.009"/>
</testsuite>