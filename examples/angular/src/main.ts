import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'secure-pdf';

@Component({
  selector: 'app-statement',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <input #picker type="file" aria-label="Statement" (change)="file = picker.files?.[0]" />
    <output>Pages: {{ pages }}</output>
    <secure-pdf
      assets-url="secure-pdf"
      [source]="file"
      toolbar
      dialog-title="Your statement"
      (pdf-load)="pages = $event.detail.pageCount"
    />
  `,
})
export class Statement {
  file: File | undefined;
  pages = 0;
}

bootstrapApplication(Statement, { providers: [provideZoneChangeDetection()] });
