export default function (refresh: HTMLElementTagNameMap['ark-refresh']): void {
  refresh.addEventListener('refreshing', () => {
    setTimeout(() => (refresh.refreshing = false), 1200);
  });
}
