// One debugging session in VS Code, by mouse and keyboard. It prints what it saw, as JSON.
// Usage: node session.js CHROMIUM URL SCREENSHOT

const { PATIENCE, visit } = require("./browser");

const LINE = 39; // of recurse.c, for the breakpoint
const WINDOW = { width: 1000, height: 680 };

const rows = (page, view) => page.locator(`${view} .monaco-list-row`);
const breakpointMark = (page) => page.locator(".monaco-editor .codicon-debug-breakpoint");

async function texts(locator) {
  return (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}

async function openSource(page) {
  const explorer = rows(page, ".explorer-folders-view");
  await explorer.getByText("recurse", { exact: true }).click();
  await explorer.getByText("recurse.c", { exact: true }).click();
  await page.locator(".view-line", { hasText: "recursion" }).click();
}

async function focusSource(page) {
  await page.locator(".view-line", { hasText: "long middle" }).click();
}

async function goToBreakpointLine(page) {
  await page.keyboard.press("Control+g");
  await page.locator(".quick-input-box input").fill(`:${LINE}`);
  await page.locator(".quick-input-list", { hasText: `line ${LINE}` }).waitFor();
  await page.keyboard.press("Enter");
  await page.getByText(`Ln ${LINE},`).waitFor();
}

// The margin offers a breakpoint to a moving mouse, once VS Code has found a debugger for C.
async function setBreakpoint(page) {
  const number = page.locator(".line-numbers", { hasText: new RegExp(`^${LINE}$`) });
  const offer = page.locator(".codicon-debug-hint");
  const deadline = Date.now() + PATIENCE;
  while (!(await offer.isVisible()) && Date.now() < deadline) {
    await page.locator(".view-line", { hasText: "long middle" }).hover();
    await number.hover();
  }
  await page.keyboard.press("F9");
  await breakpointMark(page).waitFor();
}

async function awaitStop(page, line, variable) {
  await rows(page, ".debug-call-stack").filter({ hasText: `recurse.c${line}` }).waitFor();
  await rows(page, ".debug-variables").filter({ hasText: variable }).waitFor();
  return {
    stack: await texts(rows(page, ".debug-call-stack")),
    variables: await texts(rows(page, ".debug-variables")),
  };
}

// The console's list holds only the rows that are in view, so it gets all the room there is.
async function runToExit(page) {
  await page.keyboard.press("F9");
  await breakpointMark(page).waitFor({ state: "detached" });
  await page.keyboard.press("F5");
  await page.locator(".debug-toolbar").waitFor({ state: "hidden" });
  await page.setViewportSize({ width: WINDOW.width, height: 2000 });
  await page.getByRole("tab", { name: "Debug Console" }).click();
  await page.getByRole("checkbox", { name: "Maximize Panel Size" }).click();
  await page.locator('.repl .monaco-list-row[data-index="0"]').waitFor();
  await rows(page, ".repl").filter({ hasText: "outer(4)=" }).first().waitFor();
  return texts(rows(page, ".repl"));
}

// The picture is for the manual, so the console's lines that hold a path are left out.
async function takePicture(page, path) {
  await page.getByRole("tab", { name: "Debug Console" }).click();
  const filter = page.locator(".viewpane-filter input:visible");
  await filter.fill("!/");
  await rows(page, ".repl").filter({ hasText: "/" }).first().waitFor({ state: "detached" });
  await focusSource(page);
  await page.screenshot({ path });
  await filter.fill("");
  await focusSource(page);
}

async function debug(page, screenshot) {
  await openSource(page);
  await goToBreakpointLine(page);
  await setBreakpoint(page);
  await page.keyboard.press("F5");
  const atBreakpoint = await awaitStop(page, LINE, /^a =\s*17$/);
  await page.keyboard.press("F10");
  const afterStep = await awaitStop(page, LINE + 1, /^b =\s*26$/);
  await breakpointMark(page).waitFor();
  await takePicture(page, screenshot);
  await goToBreakpointLine(page);
  return { atBreakpoint, afterStep, console: await runToExit(page) };
}

const [executablePath, url, screenshot] = process.argv.slice(2);
visit({ executablePath, url, screenshot, viewport: WINDOW }, (page) => debug(page, screenshot));
