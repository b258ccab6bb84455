"""The audit's HTML page, in headless Chromium."""
import json
import os
import shutil

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select
from support import Check


def legacy(**sandbox):
    return json.dumps({"program": {"binary": "bin/app"}, "sandbox": sandbox})


class AuditPage(Check):
    def open_audit(self, *options):
        self.lint("audit", "--format", "html", *options, "--output", self.scratch / "audit.html")
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update",
                     "disable-sync", "disable-dev-shm-usage", *(["no-sandbox"] if os.geteuid() == 0 else [])):
            options.add_argument(f"--{flag}")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        self.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.addCleanup(self.browser.quit)
        self.browser.get((self.scratch / "audit.html").as_uri())

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def column(self, number):
        return [cell.text for cell in self.browser.find_elements(By.CSS_SELECTOR, f"#explorer tbody td:nth-child({number})")]

    def test_searches_sorts_and_filters(self):
        self.write("a/shell.cmx", legacy(features=["deprecated-shell"]))
        self.write("b/misc.cmx", legacy(features=["deprecated-misc-storage"], dev=["class/input"]))
        self.open_audit()
        self.assertEqual(self.find(".figures li:nth-child(2)").text.split(), "2 with a deprecated sandbox feature".split())
        self.assertEqual(self.column(3), ["deprecated-misc-storage", "deprecated-shell", "class/input"])
        self.find("#explorer th:nth-child(4) button").click()
        self.assertEqual(self.column(4), ["critical", "medium", ""])
        self.find("#search").send_keys("B/MISC")
        self.assertEqual(self.column(3), ["deprecated-misc-storage", "class/input"])
        Select(self.find("#kind")).select_by_visible_text("dev")
        self.assertEqual(self.column(3), ["class/input"])
        Select(self.find("#risk")).select_by_visible_text("critical")
        self.assertEqual(self.find("#count").text, "No row matches")
        self.assertEqual(self.browser.get_log("browser"), [])

    def test_manifest_text_stays_text_and_nothing_is_fetched(self):
        markup = "</template><script>document.title='run'</script><img src=x>"
        self.write("<b>&amp;.cmx", legacy(dev=[markup]))
        self.open_audit("--project-name", "<i>p")
        self.assertEqual((self.column(1), self.column(3)), (["<b>&amp;.cmx"], [markup]))
        self.assertEqual(self.browser.title, "Sandbox audit of <i>p")
        self.assertEqual(self.browser.find_elements(By.CSS_SELECTOR, "img, b, i, [src], [href]"), [])

    def test_links_files_and_unfolds_who_reaches_a_privilege(self):
        self.write("a b/job.cmx", legacy(services=["fuchsia.kernel.RootJob", "fuchsia.sys.Launcher"]))
        self.open_audit("--base-url", "https://example.com/blob/main")
        self.find("#privileges summary").click()
        link = self.find("#privileges a")
        self.assertEqual((link.text, link.get_attribute("href")), ("a b/job.cmx:1", "https://example.com/blob/main/a%20b/job.cmx#L1"))
        self.assertEqual(self.column(6)[0], "blocked: it uses the retired fuchsia.sys.Launcher")
        self.assertNotIn("`", self.find("body").text)

    def test_lays_out_one_page_of_20000_rows(self):
        for number in range(1000):
            self.write(f"team{number % 30}/app{number}.cmx", legacy(features=["deprecated-shell"], dev=[f"d{n}" for n in range(19)]))
        self.open_audit()
        self.assertEqual(self.find("#count").text, "1 to 25 of 20,000 rows")
        self.find("#next").click()
        self.assertEqual(self.find("#count").text, "26 to 50 of 20,000 rows")
        self.assertEqual(len(self.column(1)), 25)
        self.find("#search").send_keys("app999.")
        self.assertEqual(self.find("#count").text, "1 to 20 of 20 rows")
