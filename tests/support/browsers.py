"""A browser for the tests of the app and of the HTML report."""

import contextlib
import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

PATIENCE_MS = 120_000

# For each new window Chromium renders the popups of its address bar and starts a spare renderer, which together
# cost more than most tests do.
COSTLY_FEATURES = [
    "PreloadTopChromeWebUI",
    "SpareRendererForSitePerProcess",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxPopup",
]
# Chromium heeds only the last --disable-features, so ours must repeat Playwright's. These keep the browser off the
# network and its navigation predictable.
PLAYWRIGHTS_DISABLED_FEATURES = [
    "AimEnabled",
    "AvoidCorsURLLoaderRestartOnRedirect",
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsFirstBalancedModeAutoEnable",
    "HttpsUpgrades",
    "LensOverlay",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "PaintHolding",
    "PreconnectToSearch",
    "SuppressFullscreenFromUnfocusedView",
    "TcpPortRandomizationWin",
    "ThirdPartyStoragePartitioning",
]


@contextlib.contextmanager
def chromium():
    """Skips the test where there is no Chromium, except in CI."""
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    if not program and not os.environ.get("CI"):
        pytest.skip("Chromium is not installed")
    expect.set_options(timeout=PATIENCE_MS)
    switch = "--disable-features=" + ",".join(COSTLY_FEATURES + PLAYWRIGHTS_DISABLED_FEATURES)
    with sync_playwright() as driver, driver.chromium.launch(executable_path=program, args=[switch]) as browser:
        yield browser
