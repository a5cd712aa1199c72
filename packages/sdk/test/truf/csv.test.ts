import * as entry from '@attestream/sdk/truf/csv'
import { type CsvOptions, maxCsvBytes, parseRecordsCsv, parseTime, toCsv } from '@attestream/sdk/truf/csv'
import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import { iso, read } from './read-csv.ts'

test('exports', () => {
  expect(Object.keys(entry).sort().join(' ')).toBe(
    'CsvError maxCsvBytes parseRecordsCsv parseTime planImport toCsv',
  )
})

describe('one series, as it is really exported', () => {
  const plain = 'date,value\n2024-01-01,1234.5\n2024-03-01,-0.25\n'

  test.each<[string, string | Uint8Array, CsvOptions?]>([
    ['plain', plain],
    ['no heading, newest first', '1709251200,-0.25\n1704067200,1234.5'],
    ['BOM, CRLF and spaces', Buffer.from(`\ufeff${plain.replaceAll('\n', ' \r\n').replaceAll(',', ' , ')}`)],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${plain.replaceAll(',', '\t')}`, 'utf16le')],
    ['a declared separator', 'sep=~\ndate~value\n2024-01-01~1234.5\n2024-03-01~-0.25'],
    ['full-width digits', 'date,value\n2024-01-01,１２３４．５\n2024-03-01,－０．２５'],
    [
      'German, in a legacy code page',
      Buffer.from('Datum;Höhe\n01.01.2024;1.234,5\n01.02.2024;-\n01.03.2024;-0,25\n', 'latin1'),
    ],
    ['French', 'Mois;Indice\njanv.-24;1\u202f234,5\nfévr.-24;nd\nmars-24;−0,25'],
    ['American accounts', 'Date,Amount\n1/1/2024,"$1,234.50"\n2/15/2024,#N/A\n3/1/2024,($0.25)'],
    ['a dot for a missing value', 'observation_date,CPI\n2024-01-01,1234.5\n2024-02-01,.\n2024-03-01,-0.25'],
    [
      'titles and footnotes',
      'Prices, 2015=100\nBase year,2015\n,\nMonth,Index\nJan 2024,1234.5\nFeb 2024,..\nMar 2024,-0.25 p\n\nTotal,1234.25\nSource: office, 2024',
    ],
    [
      'year and month apart',
      'Index;;\n;;2020=100\n2024;Januar;1234,5\n;Februar;...\n;März;-0,25\n______\n© Amt, 2024',
    ],
    [
      'a label beside year and period',
      'Series ID,Year,Period,Label,Value\nX1,2024,M01,2024 Jan,1234.5\nX1,2024,M03,2024 Mar,-0.25',
    ],
    [
      'a statistical data message',
      'FLOW,LAST UPDATE,geo,TIME_PERIOD,OBS_VALUE,DECIMALS\nA,17/04/24 11:00:00,DE,2024-01,1234.5,1\nA,17/04/24 11:00:00,DE,2024-02,:,1\nA,17/04/24 11:00:00,DE,2024-03,-0.25,2',
    ],
    [
      'years and months in one column',
      '"Title","CPI"\n"Release date","17-04-2024"\n"Notes",\n"2024","9"\n"2024 Q1","8"\n"2024 JAN","1234.5"\n"2024 MAR","-0.25"',
      { frequency: 'month' },
    ],
    [
      'times that run across',
      'Source,Bank\nName,Code,2024M01,2024M02,2024M03,\nPeru,PER,1234.5,,-0.25,\nChad,TCD,1,2,3,',
      { valueColumn: 'Peru' },
    ],
    ['one series across, with flags', 'freq,geo\t2024-01 \t2024-02 \t2024-03 \nM,DE\t1234.5 \t: c\t-0.25 p'],
    ['an index column', ',date,value\n0,2024-01-01,1234.5\n1,2024-03-01,-0.25'],
    ['a chosen column', 'Date,Open,Close\n2024-01-01,1,1234.5\n2024-03-01,2,-0.25', { valueColumn: 'close' }],
    [
      'a chosen order and mark',
      'd;v\n01/01/2024;1.234,500\n01/03/2024;-0,250',
      { dateOrder: 'dmy', decimalMark: ',' },
    ],
    ['a repeated row and heading', `${plain}${plain}`],
  ])('%s', (_, file, options) => {
    expect(read(file, options)).toBe('2024-01-01=1234.5 2024-03-01=-0.25')
  })

  test('every line that gave no record is accounted for', () => {
    expect(parseRecordsCsv('Rates\nyear,rate\n2022,1.5%\n\n2023,n/a\n2022,1.50%\nSource: us')).toEqual({
      records: [{ eventTime: 1640995200, value: '1.5', line: 3 }],
      skipped: [
        { line: 1, reason: 'not data' },
        { line: 5, reason: 'no value' },
        { line: 6, reason: 'repeated' },
        { line: 7, reason: 'not data' },
      ],
      source: { timeColumn: '"year"', valueColumn: '"rate"', unit: '%' },
    })
  })

  test('values that look like times stay values', () => {
    expect(read('2020,1999\n2021,2000')).toBe('2020-01-01=1999 2021-01-01=2000')
    expect(read('gdp,year\n1700000000,2020\n1800000000,2021')).toBe(
      '2020-01-01=1700000000 2021-01-01=1800000000',
    )
    expect(read('date,v\n2020-01-01,2019.5\n2021-01-01,2020.11')).toBe('2020-01-01=2019.5 2021-01-01=2020.11')
  })
})

test.each([
  ['d,v\n01/02/2024,1', 'Line 2: "01/02/2024" could have its day or its month first. Set dateOrder.'],
  ['d,v\n13/02/2024,1\n02/13/2024,1', 'Line 3: "02/13/2024" is not written as the lines above'],
  ['d;v\n2024;1.234', 'Line 2: "1.234" could have decimals or thousands. Set decimalMark.'],
  ['d,v\n2024,"1,234"', 'could have decimals or thousands'],
  ['d;v\n2023;1.5\n2024;1,5', 'Line 3: "1,5" is not written as the lines above'],
  ['d,v\n2023,2\n2024,1,5', 'Line 3: The row has more cells than the heading'],
  ['d,open,close\n2024,1,2', 'Several columns hold numbers: "open", "close". Set valueColumn.'],
  ['start,end,v\n2024-01,2024-02,2', 'Several columns hold times'],
  ['d,v\n2024-02-30,1\n2024-03-01,1', 'Line 2: "2024-02-30" is not a date'],
  ['d,v\n2024-01-01,1\n2024-13-01,1', 'Line 3: "2024-13-01" is not a date'],
  ['d,v\n2024-01-01,1\n,2\n2024-01-03,3', 'Line 3: "" is not a date'],
  ['d,v\n1700000000000,1', 'looks like milliseconds'],
  ['d,v\n45306,1', "spreadsheet's day number"],
  ['d,v\n2023,1\n2024,=1+1', 'Line 3: "=1+1" is not a number'],
  ['d,v\n2023,1\n2024,5 m', 'is not a number'],
  ['d,v\n2023,1\n2024,5%', 'another unit'],
  ['d,v\n2024,0.1234567890123456789', 'Line 2: "0.1234567890123456789" has more than 18 decimals'],
  ['d,v\n2024-01,1\n2024-01,2', 'Line 3: "2024-01" has another value on line 2'],
  ['d,v\n2023,1\n2024-02,2', 'is a month, after rows by year. Set frequency.'],
  ['d,v\n2023,1\n2024,"2', 'A quote is left open'],
  ['country,2021,2022,2023\nDE,1.5,2.5,3\nFR,1,2,3', 'Several columns hold numbers: "DE", "FR"'],
  ['PK\x03\x04', 'workbook'],
  ['date,value\n', 'no rows'],
  ['', 'empty'],
])('%j is refused', (file, message) => {
  expect(() => read(Buffer.from(file))).toThrow(message)
})

test('a file past a limit is refused unparsed', () => {
  expect(() => parseRecordsCsv(','.repeat(100_002))).toThrow('Line 1: The row is over')
  expect(() => parseRecordsCsv('\r'.repeat(250_001))).toThrow('250000 lines')
  expect(() => parseRecordsCsv(`${','.repeat(1000)}\n`.repeat(2001))).toThrow('2000000 cells')
  expect(() => parseRecordsCsv(new Uint8Array(maxCsvBytes + 1))).toThrow('Split it')
})

test.each([
  ['2024/1/31', '2024-01-31'],
  ['20240131', '2024-01-31'],
  ['31.1.24', '2024-01-31'],
  ['31-Jan-99', '1999-01-31'],
  ['Wed, 31 Jan 2024 10:00:00 GMT', '2024-01-31T10:00:00'],
  ['January 31st, 2024', '2024-01-31'],
  ['31 de enero de 2024', '2024-01-31'],
  ['1/31/2024 12:05 AM', '2024-01-31T00:05:00'],
  ['2024-01-31T10:00:00.000+05:30', '2024-01-31T04:30:00'],
  ['2024-01-31 10:00-08', '2024-01-31T18:00:00'],
  ['2024M02', '2024-02-01'],
  ['202402', '2024-02-01'],
  ['02/2024', '2024-02-01'],
  ['Q3 2024', '2024-07-01'],
  ['2021-W01', '2021-01-04'],
  ['1913-01', '1913-01-01'],
  ['0', '1970-01-01'],
])('%s is %s', (text, expected) => {
  expect(iso(parseTime(text))).toBe(expected)
})

test.each([
  '01/02/2024',
  '24-Jan',
  '2023-02-29',
  '2021-W53',
  '2024-01-31 25:00',
  '2024-01-31T10:00:00.5Z',
  '2024-01-31 10:00 EST',
])('%s is no time', (text) => {
  expect(() => parseTime(text)).toThrow(text)
})

test('exported text never becomes a formula, and numbers stay numbers', () => {
  const cells = ['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1', '\t1', 'a;=1', 'say "hi",\nbye', '-1.5', -2, null]
  expect(parse(toCsv([cells]))).toEqual([
    ["'=1+1", "'+1", "'-1+1", "'@SUM(A1)", "' =1", "'\t1", 'a;=1', 'say "hi",\nbye', '-1.5', '-2', ''],
  ])
  expect(toCsv([['a;=1']])).toBe('"a;=1"')
})
