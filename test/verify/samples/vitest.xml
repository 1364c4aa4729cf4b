<?xml version="1.0" encoding="UTF-8" ?>
<testsuites name="vitest tests" tests="5" failures="1" errors="0" time="0.041240592">
    <testsuite name="vi/cart.test.mjs" timestamp="2026-12-21T17:05:37.156Z" tests="5" failures="1" errors="0" skipped="1" time="0.041240592">
        <testcase classname="vi/cart.test.mjs" name="cart &gt; a &gt; b &amp; c &gt; adds &lt;one&gt;" time="0.012316639">
        </testcase>
        <testcase classname="vi/cart.test.mjs" name="cart &gt; a &gt; b &amp; c &gt; fails" time="0.01478128">
            <failure message="1 is not 2" type="Error">
Error: 1 is not 2
 ❯ module.exports helper.cjs:1:32
 ❯ vi/cart.test.mjs:5:25
            </failure>
        </testcase>
        <testcase classname="vi/cart.test.mjs" name="cart &gt; a &gt; b &amp; c &gt; later" time="0">
            <skipped/>
        </testcase>
        <testcase classname="vi/cart.test.mjs" name="cart &gt; pays" time="0.000237222">
        </testcase>
        <testcase classname="vi/cart.test.mjs" name="top" time="0.000174589">
        </testcase>
    </testsuite>
</testsuites>
