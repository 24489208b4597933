import type { Image } from './images.ts';
import { Pen, type TextStyle } from './pen.ts';

export const PAPERS = { A4: [595.28, 841.89], Letter: [612, 792] } as const;
export type Paper = keyof typeof PAPERS;

export const MARGIN = { left: 50, right: 34, top: 30, bottom: 38 };
export const TITLE_BLOCK_HEIGHT = 54;
export const LEADING = 1.32;

/** Content running down the sheets of a package. */
export class Flow {
  readonly doc: PDFKit.PDFDocument;
  readonly pen: Pen;
  readonly left = MARGIN.left;
  readonly right: number;
  readonly top = MARGIN.top + TITLE_BLOCK_HEIGHT + 12;
  bottom: number;
  readonly size: readonly [number, number];
  y = 0;
  /** What the title block of new sheets names. */
  item = '';
  /** The item on each sheet so far. */
  readonly sheets: string[] = [];
  private columns = { sheet: 0, right: 0 };
  private readonly operators: string[] = [];
  private readonly anchors = new Map<string, { name: string; sheet: number }>();
  private readonly images = new Map<Image, PDFKit.Mixins.ImageSrc>();
  private readonly deferred: { sheet: number; draw: () => void }[] = [];

  /** `reserved` is height kept free at the foot of every sheet. */
  constructor(doc: PDFKit.PDFDocument, paper: Paper, reserved = 0) {
    this.doc = doc;
    this.pen = new Pen(doc);
    this.size = PAPERS[paper];
    this.right = this.size[0] - MARGIN.right;
    this.bottom = this.size[1] - MARGIN.bottom - reserved;
  }

  get width(): number {
    return this.right - this.left;
  }

  newSheet(): void {
    this.flush();
    this.doc.addPage({ size: [...this.size], margin: 0 });
    this.doc.page.write = (operator: string) => void this.operators.push(operator);
    this.sheets.push(this.item);
    this.y = this.top;
  }

  /** Starts a new sheet unless this much height is left, and says whether it did. */
  need(height: number): boolean {
    const full = this.y + height > this.bottom && this.y > this.top;
    if (full) this.newSheet();
    return full;
  }

  /** Takes a column up from the foot of a sheet, beside any before it, and gives its left edge. */
  column(width: number, height: number): number {
    const beside = this.columns.sheet === this.sheets.length && this.columns.right + width <= this.right;
    if (!beside) this.need(height);
    const left = beside ? this.columns.right : this.left;
    this.columns = { sheet: this.sheets.length, right: left + width };
    this.y = this.bottom;
    return left;
  }

  paragraph(text: string, style: TextStyle, indent = 0, width = this.width - indent): void {
    for (const line of this.pen.wrap(text, width, style)) {
      this.need(style.size * LEADING);
      this.pen.write(line, this.left + indent, this.y + style.size, style);
      this.y += style.size * LEADING;
    }
  }

  /** An image is embedded once, however many sheets show it. */
  image(image: Image): PDFKit.Mixins.ImageSrc {
    if (!this.images.has(image))
      this.images.set(
        image,
        (this.doc as unknown as { openImage(bytes: Buffer): PDFKit.Mixins.ImageSrc }).openImage(image.bytes),
      );
    return this.images.get(image)!;
  }

  /** Marks this place, for links and sheet numbers elsewhere. */
  anchor(key: string): void {
    const name = `place${this.anchors.size}`;
    this.anchors.set(key, { name, sheet: this.sheets.length });
    this.doc.addNamedDestination(name, 'XYZ', 0, this.y - 6, null as unknown as number);
  }

  /** Writes the sheet number of an anchor, once known, at the right of a box that links to it. */
  link(key: string, x: number, y: number, width: number, height: number, baseline: number, style: TextStyle): void {
    const draw = () => {
      const { name, sheet } = this.anchors.get(key)!;
      this.pen.write(String(sheet), x + width - 3, baseline, style, 'right');
      this.doc.goTo(x, y, width, height, name);
    };
    this.deferred.push({ sheet: this.sheets.length - 1, draw });
  }

  /** Fills in the links, then lets `decorate` draw on every sheet now that their number is known. */
  finish(decorate: (sheet: number) => void): void {
    for (const { sheet, draw } of this.deferred) {
      this.turnTo(sheet);
      draw();
    }
    for (const sheet of this.sheets.keys()) {
      this.turnTo(sheet);
      decorate(sheet);
    }
    this.flush();
  }

  /** PDFKit keeps each operator as an array of its own, at many times its bytes, so it is given them in batches. */
  private flush(): void {
    if (this.operators.length > 0)
      this.doc.page.content.write(Buffer.from(`${this.operators.splice(0).join('\n')}\n`, 'latin1'));
  }

  private turnTo(sheet: number): void {
    this.flush();
    this.doc.switchToPage(sheet);
  }
}
