export default function (counter: HTMLElementTagNameMap['ark-counter']): void {
  const text = counter.firstElementChild as Element;
  const add = (step: number) => (): void => void (text.textContent = String(Number(text.textContent) + step));
  counter.addEventListener('inc', add(1));
  counter.addEventListener('dec', add(-1));
}
