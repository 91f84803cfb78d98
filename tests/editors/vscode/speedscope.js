// Opens a file in speedscope, pictures its flame chart, and prints the rows of its table as JSON.
// Usage: node speedscope.js CHROMIUM FILE SCREENSHOT

const { pathToFileURL } = require("url");
const { visit } = require("./browser");

const [executablePath, file, screenshot] = process.argv.slice(2);
const url = pathToFileURL(require.resolve("speedscope/dist/release/index.html")).href;

async function look(page) {
  const complaints = [];
  page.on("console", (message) => {
    if (/discard|tried to|fail/i.test(message.text())) complaints.push(message.text());
  });
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByText("Time Order").waitFor();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.screenshot({ path: screenshot, clip: { x: 0, y: 20, width: 1000, height: 290 } });

  await page.getByText("Sandwich").click();
  await page.setViewportSize({ width: 1000, height: 2000 }); // it makes only the rows in view
  await page.locator("tr", { hasText: "main" }).first().waitFor();
  const rows = await page
    .locator("tbody tr, table > tr")
    .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));
  return { rows, complaints };
}

visit({ executablePath, url, screenshot, viewport: { width: 1000, height: 340 } }, look);
