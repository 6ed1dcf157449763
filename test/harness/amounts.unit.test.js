import { describe, it } from 'node:test';
import { expect } from 'chai';
import { amountsIn } from './amounts.js';

describe('the amounts that tests look for', () => {
  it('are whole figures with decimals or thousands', () => {
    const amounts = [
      '0.50',
      '1,234.56',
      '1.234,56',
      '12,34,567.00',
      '1’234.50',
      '12,000',
      '1,204.750',
      '١٬٢٣٤٫٥٦',
    ];
    expect(amountsIn(amounts.join(' '))).to.eql(amounts);
    expect(amountsIn('01.08.24 31.05.2024 8425 1.5 1,250.00980.00')).to.eql([]);
  });

  it('keep their signs', () => {
    expect(amountsIn('-1.00 −$2.00 $-3.00 4,00- ($5.00)').join(' ')).to.equal(
      '-1.00 -2.00 -3.00 -4,00 (5.00)',
    );
    expect(amountsIn('1.50-2.00 ref-3.00 - 4.00').join(' ')).to.equal('1.50 2.00 3.00 4.00');
  });
});
