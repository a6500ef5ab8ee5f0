import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { IN_BROWSER, inBrowser } from "../support/browser.ts";
import { ROOT, succeed } from "../support/run.ts";

/** A site whose `/script.js` is one of tests/browser, bundled. */
async function siteOf(name, html) {
  const { out } = await succeed([
    Deno.execPath(),
    "bundle",
    "--platform=browser",
    `${ROOT}tests/timer/browser/${name}`,
  ]);
  return (request) => {
    const [body, type] = request.url.endsWith(".js")
      ? [out, "javascript"]
      : [html, "html"];
    return new Response(body, { headers: { "content-type": `text/${type}` } });
  };
}

Deno.test(
  "React renders each shown value once, in StrictMode, and unmounts clean",
  IN_BROWSER,
  async () => {
    const site = await siteOf(
      "react_page.js",
      '<div></div><script type="module" src="script.js"></script>',
    );
    await inBrowser(site, async (page, origin) => {
      const warnings = [];
      page.on(
        "console",
        (message) =>
          /warn|error/.test(message.type()) && warnings.push(message.text()),
      );
      await page.goto(origin);
      await page.getByText(/00:5[0-8] running/).click();
      await page.getByText("paused").click();
      await page.getByText("running").waitFor();

      const { mounts, commits } = await page.evaluate("({ mounts, commits })");
      assertEquals(mounts, 2, "StrictMode mounts twice in development builds");
      // The first two commits are that double mount.
      const later = commits.slice(2);
      assert(
        later.length >= 3 && later.every((text, i) => text !== later[i - 1]),
        `${commits}`,
      );
      assertEquals(
        await page.evaluate("[pending.size, (root.unmount(), pending.size)]"),
        [1, 0],
      );
      assertEquals(warnings, []);
    });
  },
);

Deno.test(
  "in a worker, checkpoints fire while the page is blocked",
  IN_BROWSER,
  async () => {
    await inBrowser(await siteOf("worker.js", "<p>"), async (page, origin) => {
      await page.goto(origin);
      const { fired, unblockedAt } = await page.evaluate(
        `new Promise((resolve) => {
      const worker = new Worker("script.js", { type: "module" });
      const fired = [];
      let unblockedAt;
      worker.onmessage = ({ data }) => {
        if (data.started) {
          for (const end = Date.now() + 2000; Date.now() < end;);
          unblockedAt = Date.now();
        } else if (fired.push(data) === 3) resolve({ fired, unblockedAt });
      };
      worker.postMessage([200, 400, 600]);
    })`,
      );
      assertEquals(fired.map(({ elapsed }) => elapsed), [200, 400, 600]);
      assert(fired.every(({ firedAt }) => firedAt < unblockedAt));
      // Fired one by one as they came due, not in a heap at the end.
      assert(
        fired[0].firedAt < fired[1].firedAt &&
          fired[1].firedAt < fired[2].firedAt,
      );
    });
  },
);
