<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="nextest-run" tests="5" skipped="0" failures="1" errors="0" uuid="438f24e6-963b-4167-8601-c3652f9f3c10" timestamp="2026-12-21T17:24:15.859+00:00" time="0.408">
    <testsuite name="shop-core" tests="3" skipped="0" errors="0" failures="1">
        <testcase name="cart::tests::adds" classname="shop-core" timestamp="2026-12-21T17:24:15.861+00:00" time="0.029"/>
        <testcase name="tests::top" classname="shop-core" timestamp="2026-12-21T17:24:15.894+00:00" time="0.026"/>
        <testcase name="cart::tests::fails" classname="shop-core" timestamp="2026-12-21T17:24:15.862+00:00" time="0.189">
            <failure message="thread &apos;cart::tests::fails&apos; (19744) panicked at src/cart.rs:4:23" type="test failure with exit code 101">thread &apos;cart::tests::fails&apos; (19744) panicked at src/cart.rs:4:23:
assertion `left == right` failed
  left: 1
 right: 2
stack backtrace:
   0: __rustc::rust_begin_unwind
   1: core::panicking::panic_fmt
   2: core::panicking::assert_failed_inner
   3: core::panicking::assert_failed::&lt;i32, i32&gt;
   4: shop_core::cart::tests::fails
             at ./src/cart.rs:4:23
   5: shop_core::cart::tests::fails::{{closure}}
             at ./src/cart.rs:4:20
   6: core::ops::function::FnOnce::call_once
   7: &lt;fn() -&gt; core::result::Result&lt;(), alloc::string::String&gt; as core::ops::function::FnOnce&lt;()&gt;&gt;::call_once
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.</failure>
            <rerunFailure timestamp="2026-12-21T17:24:16.063+00:00" time="0.170" message="thread &apos;cart::tests::fails&apos; (19751) panicked at src/cart.rs:4:23" type="test failure with exit code 101">thread &apos;cart::tests::fails&apos; (19751) panicked at src/cart.rs:4:23:
assertion `left == right` failed
  left: 1
 right: 2
stack backtrace:
   0: __rustc::rust_begin_unwind
   1: core::panicking::panic_fmt
   2: core::panicking::assert_failed_inner
   3: core::panicking::assert_failed::&lt;i32, i32&gt;
   4: shop_core::cart::tests::fails
             at ./src/cart.rs:4:23
   5: shop_core::cart::tests::fails::{{closure}}
             at ./src/cart.rs:4:20
   6: core::ops::function::FnOnce::call_once
   7: &lt;fn() -&gt; core::result::Result&lt;(), alloc::string::String&gt; as core::ops::function::FnOnce&lt;()&gt;&gt;::call_once
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
                <system-out>
running 1 test
test cart::tests::fails ... FAILED

failures:

failures:
    cart::tests::fails

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 2 filtered out; finished in 0.14s

</system-out>
                <system-err>
thread &apos;cart::tests::fails&apos; (19751) panicked at src/cart.rs:4:23:
assertion `left == right` failed
  left: 1
 right: 2
stack backtrace:
   0: __rustc::rust_begin_unwind
   1: core::panicking::panic_fmt
   2: core::panicking::assert_failed_inner
   3: core::panicking::assert_failed::&lt;i32, i32&gt;
   4: shop_core::cart::tests::fails
             at ./src/cart.rs:4:23
   5: shop_core::cart::tests::fails::{{closure}}
             at ./src/cart.rs:4:20
   6: core::ops::function::FnOnce::call_once
   7: &lt;fn() -&gt; core::result::Result&lt;(), alloc::string::String&gt; as core::ops::function::FnOnce&lt;()&gt;&gt;::call_once
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
</system-err>
            </rerunFailure>
            <system-out>
running 1 test
test cart::tests::fails ... FAILED

failures:

failures:
    cart::tests::fails

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 2 filtered out; finished in 0.16s

</system-out>
            <system-err>
thread &apos;cart::tests::fails&apos; (19744) panicked at src/cart.rs:4:23:
assertion `left == right` failed
  left: 1
 right: 2
stack backtrace:
   0: __rustc::rust_begin_unwind
   1: core::panicking::panic_fmt
   2: core::panicking::assert_failed_inner
   3: core::panicking::assert_failed::&lt;i32, i32&gt;
   4: shop_core::cart::tests::fails
             at ./src/cart.rs:4:23
   5: shop_core::cart::tests::fails::{{closure}}
             at ./src/cart.rs:4:20
   6: core::ops::function::FnOnce::call_once
   7: &lt;fn() -&gt; core::result::Result&lt;(), alloc::string::String&gt; as core::ops::function::FnOnce&lt;()&gt;&gt;::call_once
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
</system-err>
        </testcase>
    </testsuite>
    <testsuite name="shop-core::api" tests="2" skipped="0" errors="0" failures="0">
        <testcase name="pays" classname="shop-core::api" timestamp="2026-12-21T17:24:16.235+00:00" time="0.028"/>
        <testcase name="flaky" classname="shop-core::api" timestamp="2026-12-21T17:24:16.239+00:00" time="0.025">
            <flakyFailure timestamp="2026-12-21T17:24:15.921+00:00" time="0.316" message="thread &apos;flaky&apos; (19749) panicked at tests/api.rs:2:22" type="test failure with exit code 101">thread &apos;flaky&apos; (19749) panicked at tests/api.rs:2:22:
assertion failed: std::env::var(&quot;NEXTEST_ATTEMPT&quot;).unwrap() != &quot;1&quot;
stack backtrace:
   0: __rustc::rust_begin_unwind
   1: core::panicking::panic_fmt
   2: core::panicking::panic
   3: api::flaky
             at ./tests/api.rs:2:22
   4: api::flaky::{{closure}}
             at ./tests/api.rs:2:19
   5: core::ops::function::FnOnce::call_once
   6: &lt;fn() -&gt; core::result::Result&lt;(), alloc::string::String&gt; as core::ops::function::FnOnce&lt;()&gt;&gt;::call_once
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
                <system-out>
running 1 test
test flaky ... FAILED

failures:

failures:
    flaky

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 1 filtered out; finished in 0.28s

</system-out>
                <system-err>
thread &apos;flaky&apos; (19749) panicked at tests/api.rs:2:22:
assertion failed: std::env::var(&quot;NEXTEST_ATTEMPT&quot;).unwrap() != &quot;1&quot;
stack backtrace:
   0: __rustc::rust_begin_unwind
   1: core::panicking::panic_fmt
   2: core::panicking::panic
   3: api::flaky
             at ./tests/api.rs:2:22
   4: api::flaky::{{closure}}
             at ./tests/api.rs:2:19
   5: core::ops::function::FnOnce::call_once
   6: &lt;fn() -&gt; core::result::Result&lt;(), alloc::string::String&gt; as core::ops::function::FnOnce&lt;()&gt;&gt;::call_once
note: Some details are omitted, run with `RUST_BACKTRACE=full` for a verbose backtrace.
</system-err>
            </flakyFailure>
        </testcase>
    </testsuite>
</testsuites>
