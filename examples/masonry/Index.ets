// A masonry layout: each child goes to the column that is shortest so far.
@Component
struct Masonry {
  @BuilderParam content: () => void;
  minColumnWidth: number = 150;
  gap: number = 8;
  private places: Position[] = [];

  onMeasureSize(self: GeometryInfo, children: Measurable[], constraint: ConstraintSizeOptions): SizeResult {
    const width = constraint.maxWidth as number;
    const count = Math.max(1, Math.floor((width + this.gap) / (this.minColumnWidth + this.gap)));
    const pitch = (width + this.gap) / count;
    const heights = new Array<number>(count).fill(0);
    this.places = children.map((child): Position => {
      const size = child.measure({ minWidth: pitch - this.gap, maxWidth: pitch - this.gap });
      const y = Math.min(...heights);
      const column = heights.indexOf(y);
      heights[column] += size.height + this.gap;
      return { x: column * pitch, y };
    });
    return { width, height: Math.max(0, Math.max(...heights) - this.gap) };
  }

  onPlaceChildren(self: GeometryInfo, children: Layoutable[]): void {
    children.forEach((child, index) => child.layout(this.places[index]));
  }

  build() {
    this.content()
  }
}

const COLORS = ['#ffd6a5', '#caffbf', '#9bf6ff', '#bdb2ff', '#ffc6ff'];

@Entry
@Component
struct Index {
  @State heights: number[] = [120, 60, 90, 150, 70, 110];

  build() {
    Scroll() {
      Column({ space: 8 }) {
        Button('Add a card')
          .id('add')
          .onClick(() => this.heights.push(60 + ((this.heights.length * 37) % 100)))
        Masonry() {
          ForEach(this.heights, (height: number, index: number) => {
            Text(`${index + 1}`)
              .id(`card-${index}`)
              .height(height)
              .textAlign(TextAlign.Center)
              .borderRadius(12)
              .backgroundColor(COLORS[index % COLORS.length])
          })
        }
      }
      .padding(8)
    }
    .align(Alignment.Top)
    .width('100%')
    .height('100%')
  }
}
