// Opens a page in a headless Chromium, and prints what a function saw there, as JSON.

const { chromium } = require("playwright-core");

const PATIENCE = 120_000; // only a hang gets near this

// Chromium would call home without these. It may resolve no name at all.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

async function visit({ executablePath, url, screenshot, viewport }, look) {
  const browser = await chromium.launch({ executablePath, args: FLAGS, timeout: PATIENCE });
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(PATIENCE);
  try {
    await page.goto(url);
    console.log(JSON.stringify(await look(page)));
  } catch (error) {
    await page.screenshot({ path: screenshot });
    console.error(await page.locator("body").innerText());
    throw error;
  } finally {
    await browser.close();
  }
}

module.exports = { PATIENCE, visit };
