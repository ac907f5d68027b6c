"""Chromium and Firefox behind the same few methods. Neither may look up a host."""

import base64
import json
import os
import shutil
import socket
import subprocess
import time

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

# The characters by which WebDriver names keys, under the names that tmux has for them.
NAMED_KEYS = {
    "BSpace": "\ue003", "Tab": "\ue004", "Enter": "\ue006", "Escape": "\ue00c", "Space": " ",
    "PPage": "\ue00e", "NPage": "\ue00f", "End": "\ue010", "Home": "\ue011", "Left": "\ue012",
    "Up": "\ue013", "Right": "\ue014", "Down": "\ue015", "F2": "\ue032",
}


def start_chromium(folder):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "host-resolver-rules=MAP * ~NOTFOUND", "disable-dev-shm-usage",
                 f"user-data-dir={folder}/profile"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Browser:
    def run(self, body, *arguments):
        """Runs the body of an async function, whose `given` are the arguments."""
        result = self.run_async(
            "const given = [...arguments], done = given.pop();"
            f"(async () => {{ {body} }})().then((value) => done({{value}}),"
            " (error) => done({error: String(error)}));", list(arguments))
        assert "error" not in result, result["error"]
        return result.get("value")

    def press(self, *keys):
        self.act({"type": "key", "id": "keys", "actions": [
            {"type": kind, "value": NAMED_KEYS.get(key, key)}
            for key in keys for kind in ("keyDown", "keyUp")]})

    def drag(self, *points):
        moves = [{"type": "pointerMove", "x": round(x), "y": round(y)} for x, y in points]
        self.act({"type": "pointer", "id": "mouse", "actions": [
            moves[0], {"type": "pointerDown", "button": 0}, *moves[1:],
            {"type": "pointerUp", "button": 0}]})


class Chromium(Browser):
    def __init__(self, folder):
        self.driver = start_chromium(folder)
        self.driver.set_script_timeout(120)
        self.driver.execute_cdp_cmd("Browser.setDownloadBehavior", {
            "behavior": "allow", "downloadPath": f"{folder}/downloads"})
        self.resize(1280, 720)

    def resize(self, width, height, touch=False):
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 2 if touch else 1,
            "mobile": touch})
        self.driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": touch})

    def visit(self, address):
        self.driver.get(address)

    def run_async(self, script, arguments):
        return self.driver.execute_async_script(script, *arguments)

    def act(self, source):
        self.driver.execute("actions", {"actions": [source]})

    def picture(self):
        return self.driver.get_screenshot_as_png()

    def quit(self):
        self.driver.quit()


class Firefox(Browser):
    """Debian has no geckodriver, so this speaks Marionette: JSON after its length and a colon."""

    def __init__(self, folder):
        profile = folder / "profile"
        profile.mkdir()
        preferences = {
            "marionette.port": 0, "network.dns.disabled": True, "network.proxy.type": 0,
            "browser.download.folderList": 2, "browser.download.dir": f"{folder}/downloads",
            "browser.download.alwaysOpenPanel": False}
        (profile / "user.js").write_text("".join(
            f"user_pref({json.dumps(name)}, {json.dumps(value)});\n"
            for name, value in preferences.items()))
        self.process = subprocess.Popen(
            ["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile", profile],
            env={**os.environ, "HOME": str(folder)}, stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL)
        port = profile / "MarionetteActivePort"
        for _ in range(1200):
            if port.exists() and port.read_text():
                break
            time.sleep(0.1)
        with socket.create_connection(("127.0.0.1", int(port.read_text()))) as connection:
            self.stream = connection.makefile("rwb")
        self.receive()
        self.ask("NewSession")
        self.ask("SetTimeouts", script=120000)
        self.resize(1280, 800)

    def receive(self):
        length = b"".join(iter(lambda: self.stream.read(1) or b":", b":"))
        return json.loads(self.stream.read(int(length)))

    def ask(self, command, **parameters):
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self.stream.write(b"%d:%s" % (len(message), message))
        self.stream.flush()
        _, _, error, result = self.receive()
        assert not error, error
        return result.get("value")

    def resize(self, width, height):
        self.ask("SetWindowRect", width=width, height=height)

    def visit(self, address):
        self.ask("Navigate", url=address)

    def run_async(self, script, arguments):
        return self.ask("ExecuteAsyncScript", script=script, args=arguments, sandbox=None)

    def act(self, source):
        self.ask("PerformActions", actions=[source])

    def picture(self):
        return base64.b64decode(self.ask("TakeScreenshot", full=False))

    def quit(self):
        self.stream.close()
        self.process.terminate()
        self.process.wait()
