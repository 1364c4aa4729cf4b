<?xml version="1.0" encoding="utf-8"?>
<testsuites>
	<testsuite name="cart" time="0.012671" disabled="0" errors="0" tests="2" failures="1" skipped="1">
		<testsuite name="a > b &amp; c" time="0.006573" disabled="0" errors="0" tests="3" failures="1" skipped="1">
			<testcase name="adds &lt;one>" time="0.001675" classname="test"/>
			<testcase name="fails" time="0.000509" classname="test" failure="1 is not 2">
				<failure type="testCodeFailure" message="1 is not 2">
Error [ERR_TEST_FAILURE]: 1 is not 2
    at async Promise.all (index 0)
    at async Promise.all (index 0) {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: Error: 1 is not 2
      at module.exports (/project/helper.cjs:1:32)
      at TestContext.&lt;anonymous> (/project/node/cart.test.js:5:25)
      at async Promise.all (index 0)
      at async Promise.all (index 0)
}
				</failure>
			</testcase>
			<testcase name="later" time="0.000719" classname="test">
				<skipped type="skipped" message="true"/>
			</testcase>
		</testsuite>
		<testcase name="pays" time="0.000802" classname="test"/>
	</testsuite>
	<testcase name="top" time="0.000974" classname="test"/>
	<testsuite name="parent" time="0.005064" disabled="0" errors="0" tests="2" failures="1" skipped="1">
		<testcase name="child #1" time="0.000661" classname="test"/>
		<testcase name="todo" time="0.000312" classname="test" failure="x">
			<skipped type="todo" message="true"/>
			<failure type="testCodeFailure" message="x">
Error [ERR_TEST_FAILURE]: x
    at TestContext.&lt;anonymous> (/project/node/cart.test.js:11:75) {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: Error: x
      at TestContext.&lt;anonymous> (/project/node/cart.test.js:11:118)
      at TestContext.&lt;anonymous> (/project/node/cart.test.js:11:75)
}
			</failure>
		</testcase>
	</testsuite>
	<testsuite name="bad parent" time="0.002203" disabled="0" errors="0" tests="1" failures="0" skipped="0">
		<testcase name="good child" time="0.000740" classname="test"/>
	</testsuite>
	<testcase name="empty" time="0.000198" classname="test"/>
	<testcase name="off" time="0.000204" classname="test">
		<skipped type="skipped" message="true"/>
	</testcase>
	<testcase name="node/other.test.js" time="0.000213" classname="test"/>
	<testcase name="/project/node/other.test.js" time="0.370129" classname="test" failure="test failed">
		<failure type="testCodeFailure" message="test failed">
[Error: test failed] { code: 'ERR_TEST_FAILURE', failureType: 'testCodeFailure', cause: 'test failed', exitCode: 1, signal: null }
		</failure>
	</testcase>
	<!-- tests 12 -->
	<!-- suites 4 -->
	<!-- pass 7 -->
	<!-- fail 3 -->
	<!-- cancelled 0 -->
	<!-- skipped 1 -->
	<!-- todo 1 -->
	<!-- duration_ms 955.078114 -->
</testsuites>
