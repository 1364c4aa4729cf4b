<testsuite name="Mocha Tests" tests="5" failures="0" errors="1" skipped="1" timestamp="Mon, 21 Dec 2026 17:05:55 GMT" time="0.02">
<testcase classname="" name="top" file="/project/mocha/cart.test.js" time="0"/>
<testcase classname="cart" name="pays" file="/project/mocha/cart.test.js" time="0"/>
<testcase classname="cart a &#x3E; b &#x26; c" name="adds &#x3C;one&#x3E;" file="/project/mocha/cart.test.js" time="0"/>
<testcase classname="cart a &#x3E; b &#x26; c" name="fails" file="/project/mocha/cart.test.js" time="0.001"><failure>1 is not 2
Error: 1 is not 2
    at module.exports (helper.cjs:1:32)
    at Context.&#x3C;anonymous&#x3E; (mocha/cart.test.js:5:25)</failure></testcase>
<testcase classname="cart a &#x3E; b &#x26; c" name="later" file="/project/mocha/cart.test.js" time="0"><skipped/></testcase>
</testsuite>
