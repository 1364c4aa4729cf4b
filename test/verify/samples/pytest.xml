<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="2" failures="1" skipped="0" tests="7" time="0.254" timestamp="2026-12-21T17:05:31.175331+00:00"><testcase classname="tests.test_cart.TestCart" name="test_adds" time="0.001" /><testcase classname="tests.test_cart.TestCart.TestInner" name="test_sums[a::b]" time="0.009" /><testcase classname="tests.test_cart.TestCart.TestInner" name="test_sums[c/d]" time="0.001" /><testcase classname="tests.test_cart" name="test_both" time="0.001"><failure message="assert 1 == 2">bad = None

&gt;   def test_both(bad): assert 1 == 2
                        ^^^^^^^^^^^^^
E   assert 1 == 2

tests/test_cart.py:11: AssertionError</failure></testcase><testcase classname="tests.test_cart" name="test_both" time="0.000"><error message="failed on teardown with &quot;RuntimeError: teardown&quot;">@pytest.fixture
    def bad():
        yield
&gt;       raise RuntimeError("teardown")
E       RuntimeError: teardown

tests/test_cart.py:10: RuntimeError</error></testcase><testcase classname="tests.test_cart" name="test_teardown" time="0.012"><error message="failed on teardown with &quot;RuntimeError: teardown&quot;">@pytest.fixture
    def bad():
        yield
&gt;       raise RuntimeError("teardown")
E       RuntimeError: teardown

tests/test_cart.py:10: RuntimeError</error></testcase><testcase classname="tests.test_cart" name="test_top" time="0.000" /></testsuite></testsuites>