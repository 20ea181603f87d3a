class Base {}

@Component
struct Page extends Base {
  build() {}
}
