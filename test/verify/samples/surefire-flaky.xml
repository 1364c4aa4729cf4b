<?xml version="1.0" encoding="UTF-8"?>
<testsuite version="3.0" name="shop.PayTest" time="0.02" tests="1" errors="0" skipped="0" failures="0">
  <testcase name="flaky" classname="shop.PayTest" time="0.013">
    <flakyFailure message="expected: &lt;true&gt; but was: &lt;false&gt;" type="org.opentest4j.AssertionFailedError">
      <stackTrace><![CDATA[org.opentest4j.AssertionFailedError: expected: <true> but was: <false>
	at shop.PayTest.flaky(PayTest.java:7)
]]></stackTrace>
    </flakyFailure>
  </testcase>
</testsuite>