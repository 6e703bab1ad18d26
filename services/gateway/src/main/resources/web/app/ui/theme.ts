const KEY = 'spandrel-theme';

export const isDark = (): boolean => document.documentElement.dataset.theme === 'dark';

export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? system;
}

export function switchTheme(): void {
  localStorage.setItem(KEY, isDark() ? 'light' : 'dark');
  startTheme();
}

/** One of the style sheet's colours, for what is drawn by script. */
export const colour = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
