export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --text: #1c2330; --muted: #5b6575; --line: #dde1e8;
  --accent: #1f5fd1; --on-accent: #fff; --danger: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #12151b; --card: #1b2029; --text: #e6e9ef; --muted: #9aa4b5; --line: #323a48;
    --accent: #86b2ff; --on-accent: #0d1726; --danger: #ff9c94; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; }
main { max-width: 62rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; overflow-wrap: anywhere; }
h1 { margin: 0 0 1rem; font-size: 1.75rem; line-height: 1.2; }
h2, h3, h4, h5, h6 { margin: 0 0 .6rem; color: var(--muted); font-size: .8rem; letter-spacing: .05em; text-transform: uppercase; }
section { margin-top: 1rem; }
main > section { padding: 1rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--card); }
article { padding-left: .9rem; border-left: 3px solid var(--line); }
article + article { margin-top: 1rem; }
a { color: var(--accent); text-underline-offset: .15em; }
code { font: .875em ui-monospace, monospace; }
dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: .35rem 1.25rem; margin: 0; }
dt, dt a, small, .empty { color: var(--muted); }
dd { margin: 0; }
dd dl { padding-left: .75rem; border-left: 2px solid var(--line); }
ol { margin: 0; padding-left: 1.5rem; }
.text { white-space: pre-wrap; }
.deprecated { padding: 0 .45rem; border: 1px solid; border-radius: 1rem; color: var(--danger); font-size: .75rem; text-decoration: none; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; overflow-wrap: break-word; }
th, td { padding: .45rem 1rem .45rem 0; text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: .875rem; font-weight: 600; }
tbody td { border-top: 1px solid var(--line); }
summary { color: var(--accent); cursor: pointer; white-space: nowrap; }
details[open] { min-width: 16rem; }
fieldset { display: flex; flex-wrap: wrap; gap: .75rem; align-items: end; min-width: 0; margin: 0; padding: 0; border: 0; }
form + form { margin-top: 1rem; padding-top: 1rem; border-top: 1px solid var(--line); }
label { display: grid; flex: 1 1 11rem; gap: .2rem; max-width: 24rem; font-size: .875rem; }
label:has(:required) span::after { content: " *" / ""; color: var(--danger); }
input, textarea, button { min-width: 0; min-height: 2.5rem; padding: .4rem .6rem; border: 1px solid var(--muted);
  border-radius: .4rem; background: var(--page); color: inherit; font: 1rem system-ui, sans-serif; }
input[type=checkbox], input[type=radio] { width: 1.25rem; margin: 0; }
:user-invalid { border-color: var(--danger); }
button { padding-inline: 1rem; border-color: transparent; background: var(--accent); color: var(--on-accent); cursor: pointer; }
button.danger { border-color: currentColor; background: none; color: var(--danger); }
fieldset:disabled { opacity: .6; }
@media (max-width: 36rem) {
  dd dl { grid-template-columns: minmax(0, 1fr); gap: 0; }
  label { max-width: none; }
  table, tbody { display: block; overflow-wrap: anywhere; }
  thead { display: none; }
  tr { display: flex; flex-wrap: wrap; gap: .25rem 1rem; padding: .5rem 0; border-top: 1px solid var(--line); }
  tbody td { padding: 0; border: 0; }
  td[data-title]::before { content: attr(data-title); display: block; color: var(--muted); font-size: .75rem; }
  td:last-child { flex-basis: 100%; }
  details[open] { min-width: 0; }
}
`;
