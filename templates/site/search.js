// Answers the search box of Material for MkDocs, from its index and in place of its worker. That one looks
// for the start of any one word: it misses 保护 in 继电保护, takes NR-100 for NR or 100, lists a product once
// in each language, and cannot start in a page opened from disk.
(() => {
  const [SETUP, READY, QUERY, RESULT] = [0, 1, 2, 3]; // the theme's messages
  const [BEFORE, AFTER] = [50, 130]; // characters of a teaser around its hit
  const TWIN = /^(catalogue\/(?:products|tenders)\/.+)\.([^./]+)(?:\.html|\/)$/;

  function plain(html) {
    const field = document.createElement("textarea");
    field.innerHTML = html.replace(/<\/?su[bp]>/g, "").replace(/<[^>]*>/g, " ");
    return field.value.replaceAll("\u200b", "").replace(/\s+/g, " ").trim();
  }
  const escaped = (text) => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

  // A word matches at the start of a word. Chinese, and a part number, match anywhere.
  function patternOf(word) {
    const anywhere = !/^[a-z\d]/i.test(word) || (/\d/.test(word) && /[a-z]/i.test(word));
    return (anywhere ? "" : "(?<![a-z\\d])") + word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  }

  function marked(text, any) {
    const pieces = text.split(any);
    return pieces.map((piece, place) => (place % 2 ? `<mark>${escaped(piece)}</mark>` : escaped(piece))).join("");
  }

  function teaser(text, any) {
    const hit = Math.max(0, text.search(any));
    const [start, end] = [Math.max(0, hit - BEFORE), hit + AFTER];
    return (start ? "… " : "") + marked(text.slice(start, end), any) + (end < text.length ? " …" : "");
  }

  // Each page is its sections, of which the first is the page's own.
  function pagesOf(docs) {
    const pages = new Map();
    for (const { location, title, text } of docs) {
      const [path] = location.split("#");
      if (!pages.has(path)) pages.set(path, []);
      const sections = pages.get(path);
      if (sections.length === 1 && !sections[0].text) sections.pop(); // the bar above the page's title
      sections.push({ location: sections.length ? location : path, title: plain(title), text: plain(text) });
    }
    return [...pages.values()];
  }

  // The sections that hold every word, counting those in the page's title. Null if the page lacks a word.
  function hitsIn(sections, patterns) {
    const wanted = patterns.filter((pattern) => !pattern.test(sections[0].title));
    const holds = (section) => (pattern) => pattern.test(section.title) || pattern.test(section.text);
    if (!wanted.length) return { rank: 4, hits: [sections[0]] };
    if (!wanted.every((pattern) => sections.some((section) => holds(section)(pattern)))) return null;
    const whole = sections.filter((section) => wanted.every(holds(section)));
    const titled = whole.filter((section) => wanted.some((pattern) => pattern.test(section.title)));
    if (!whole.length) return { rank: 1, hits: sections.filter((section) => wanted.some(holds(section))) };
    return { rank: titled.length ? 3 : 2, hits: [...new Set([...titled, ...whole])] };
  }

  // Of a page's languages the reader's, unless only another holds the words. Products come before the manual.
  function search(pages, words) {
    const patterns = words.map((word) => new RegExp(patternOf(word), "i"));
    const reader = document.querySelector("meta[name=catalogue-language]")?.content;
    const found = new Map();
    for (const sections of words.length ? pages : []) {
      const [page] = sections;
      const [, stem = page.location, language] = page.location.match(TWIN) ?? [];
      const match = (!found.has(stem) || language === reader) && hitsIn(sections, patterns);
      if (match) found.set(stem, { page, hits: match.hits, rank: match.rank + (language ? 4 : 0) });
    }
    const any = new RegExp(`(${words.map(patternOf).join("|")})`, "i");
    const terms = Object.fromEntries(words.map((word) => [word, true]));
    return [...found.values()]
      .sort((first, second) => second.rank - first.rank)
      .map(({ page, hits }) =>
        [...new Set([...hits, page])].map((section, place) => ({
          location: section.location,
          title: marked(section.title, any),
          text: teaser(section.text, any),
          score: place ? 0 : 1, // the theme folds all but the best
          terms,
        })),
      );
  }

  // Chinese is typed without spaces, so a phrase that is not there as a whole is tried word by word.
  function answer(pages, query) {
    const words = query.normalize("NFC").split(/[\s"*]+/).filter(Boolean);
    const items = search(pages, words);
    if (items.length || !Intl.Segmenter || !/\p{sc=Han}/u.test(query)) return items;
    const segments = [...new Intl.Segmenter("zh", { granularity: "word" }).segment(query)];
    return search(pages, segments.filter((each) => each.isWordLike).map((each) => each.segment));
  }

  class Search extends EventTarget {
    postMessage({ type, data }) {
      const reply = (message) => setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: message })));
      if (type === SETUP) {
        this.docs = data.docs;
        reply({ type: READY });
      } else if (type === QUERY) {
        const items = data.trim() ? answer((this.pages ??= pagesOf(this.docs)), data) : [];
        reply({ type: RESULT, data: { items } });
      }
    }
  }

  // Zensical has a search of its own, without this list of results.
  const isMaterials = (address) => /workers\/search\./.test(address) && document.querySelector(".md-search-result__list");
  window.Worker = new Proxy(Worker, {
    construct: (Native, given) => (isMaterials(given[0]) ? new Search() : new Native(...given)),
  });
})();
