<?xml version="1.0" encoding="utf-8"?>
<testsuites>
	<testsuite name="cart" time="0.012715" disabled="0" errors="0" tests="2" failures="1" skipped="1" timestamp="2026-12-21T17:24:16.936Z">
		<testsuite name="a > b &amp; c" time="0.002911" disabled="0" errors="0" tests="3" failures="1" skipped="1" timestamp="2026-12-21T17:24:16.940Z">
			<testcase name="adds &lt;one>" time="0.000925" classname="cart.a > b &amp; c" file="/project/node/cart.test.js"/>
			<testcase name="fails" time="0.000419" classname="cart.a > b &amp; c" file="/project/node/cart.test.js" failure="1 is not 2">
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
			<testcase name="later" time="0.000153" classname="cart.a > b &amp; c" file="/project/node/cart.test.js">
				<skipped type="skipped" message="true"/>
			</testcase>
		</testsuite>
		<testcase name="pays" time="0.000134" classname="cart" file="/project/node/cart.test.js"/>
	</testsuite>
	<testcase name="top" time="0.000459" classname="test" file="/project/node/cart.test.js"/>
	<testsuite name="parent" time="0.007026" disabled="0" errors="0" tests="2" failures="1" skipped="1" timestamp="2026-12-21T17:24:16.951Z">
		<testcase name="child #1" time="0.005748" classname="parent" file="/project/node/cart.test.js"/>
		<testcase name="todo" time="0.000311" classname="parent" file="/project/node/cart.test.js" failure="x">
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
	<testsuite name="bad parent" time="0.000591" disabled="0" errors="0" tests="1" failures="0" skipped="0" timestamp="2026-12-21T17:24:16.958Z">
		<testcase name="good child" time="0.000197" classname="bad parent" file="/project/node/cart.test.js"/>
	</testsuite>
	<testcase name="empty" time="0.000063" classname="test" file="/project/node/cart.test.js"/>
	<testcase name="off" time="0.000039" classname="test" file="/project/node/cart.test.js">
		<skipped type="skipped" message="true"/>
	</testcase>
	<testcase name="node/other.test.js" time="0.000133" classname="test" file="/project/node/cart.test.js"/>
	<testcase name="node/other.test.js" time="0.071294" classname="test" file="/project/node/other.test.js" failure="test failed">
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
	<!-- duration_ms 303.333264 -->
</testsuites>
