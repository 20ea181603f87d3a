@Component
struct Page {
  biuld() {}
}
