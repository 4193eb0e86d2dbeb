// `reldossier serve` adds this to each page: it reloads after a rebuild, and shows why a rebuild failed.
(() => {
  const version = document.currentScript.dataset.version;
  const banner = document.createElement("pre");
  banner.id = "reldossier-problems";
  banner.setAttribute("role", "alert");
  banner.style.cssText =
    "position:fixed;inset:auto 0 0;z-index:99;max-height:40vh;overflow:auto;margin:0;padding:12px 16px;" +
    "background:#7f1d1d;color:#fff;font:14px/1.5 monospace;white-space:pre-wrap";

  async function look() {
    try {
      const state = await (await fetch("/.reldossier-state")).json();
      if (String(state.version) !== version) return location.reload();
      const text = state.problems.join("\n");
      if (banner.textContent !== text) banner.textContent = text;
      if (!text) banner.remove();
      else if (!banner.isConnected) document.body.append(banner);
    } catch {
      // The server has stopped, and may be started again.
    }
    setTimeout(look, 200);
  }
  look();
})();
