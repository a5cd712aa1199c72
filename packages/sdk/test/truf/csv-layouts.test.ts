import { CsvError, type CsvOptions } from '@attestream/sdk/truf/csv'
import { describe, expect, test } from 'vitest'
import { read } from './read-csv.ts'

// The layouts imitate real downloads. Every figure is made up.
const years = '2022-01-01=1.5 2023-01-01=2.5'
const months = '2023-12-01=1.5 2024-01-01=2.5'
const quarters = '2023-10-01=1.5 2024-01-01=2.5'
const halves = '2023-07-01=1.5 2024-01-01=2.5'
const days = '2024-01-13=1.5 2024-01-14=2.5'
const blsGrid = 'Series Id:,CU0\n\nYear,Jan,Feb,Mar,Annual\n2023,1,2,3,2.5\n2024,4,5(P),,'
const worldBank =
  '"Data Source","WDI",\n\n"Country Name","Country Code","Indicator Code","2021","2022","2023",\n"Angola","AGO","FP","7","8","9",\n"Morocco","MAR","FP","","1.5","2.5",'

describe('needs no setting', () => {
  test.each([
    ['BLS quarters', 'Series ID,Year,Period,Value\nP,2023,Q04,1.5\nP,2024,Q01,2.5', quarters],
    ['BLS half-years', 'Series ID,Year,Period,Value\nC,2023,S02,1.5\nC,2024,S01,2.5', halves],
    ['a BLS footnote for no value', 'Label,Value\n2023 Nov,-(9)\n2023 Dec,1.5\n2024 Jan,2.5', months],
    ['a BLS grid', blsGrid, '2023-01-01=1 2023-02-01=2 2023-03-01=3 2024-01-01=4 2024-02-01=5'],
    [
      'a grid with years across',
      'Month,2022,2023,2024\nJan,,,2.5\nFeb,,,\nMar,1,,',
      '2022-03-01=1 2024-01-01=2.5',
    ],
    [
      'Eurostat years beside the time of the update',
      'DATAFLOW,LAST UPDATE,geo,TIME_PERIOD,OBS_VALUE\nE,17/04/24 11:00:00,DE,2022,1.5\nE,17/04/24 11:00:00,DE,2023,2.5',
      years,
    ],
    ['one such year', 'LAST UPDATE,TIME_PERIOD,OBS_VALUE\n17/04/24 11:00:00,2022,1.5', '2022-01-01=1.5'],
    ['Eurostat half-years', 'geo,TIME_PERIOD,OBS_VALUE\nDE,2023-S2,1.5\nDE,2024-S1,2.5', halves],
    ['Eurostat flags', 'freq,geo\\TIME_PERIOD\t2021 \t2022 \t2023 \nA,DE\t: @C\t1.5 b\t2.5 dep', years],
    ['two Eurostat years', 'freq,geo\\TIME_PERIOD\t2022 \t2023 \nA,DE\t1.5 \t2.5 ', years],
    [
      'codes that spell a month or a half',
      'REF_AREA,SECTOR,Year,Value\nMAR,S1,2022,1.5\nMAR,S1,2023,2.5',
      years,
    ],
    ['World Bank DataBank', 'Country Name,2021 [YR2021],2022 [YR2022],2023 [YR2023]\nChad,..,1.5,2.5', years],
    [
      'values across that look like Unix seconds',
      'Country Name,2021,2022,2023\nChad,1100000000,1200000000,1300000000',
      '2021-01-01=1100000000 2022-01-01=1200000000 2023-01-01=1300000000',
    ],
    ['Destatis quarters', ';;BIP\n2023;4. Quartal;1,5\n2024;1. Quartal;2,5', quarters],
    ['Destatis months across', ';2023;;2024\n;November;Dezember;Januar\nIndex;...;1,5;2,5', months],
    [
      'INSEE quarters',
      '"Libellé";"Taux";"Codes"\n"Période";"";""\n"2024-T1";"2.5";"P"\n"2023-T4";"1.5";"A"',
      quarters,
    ],
    [
      'Statistics Canada symbols',
      'Products,November 2023,December 2023,January 2024\nAll,..,1.5r,2.5E',
      months,
    ],
    ['a numbered month', 'Year,Month,Rate\n2023,12,1.5\n2024,1,2.5', months],
    ['a numbered quarter', 'Year,Quarter,Rate\n2023,4,1.5\n2024,1,2.5', quarters],
    ['a numbered day', 'Year,Month,Day,Rate\n2024,1,13,1.5\n2024,1,14,2.5', days],
    ['a flag on the last time', 'Month,Rate\nDec 2023*,1.5\nJan 2024 (p),2.5', months],
    ['a column headed #', '#,Date,Value\n1,2024-01-13,1.5\n# a comment\n2,2024-01-14,2.5', days],
    ['a value before its year', 'Gold,Jahr\n1798,2022', '2022-01-01=1798'],
    ['Japanese dates', '日付,値\n2024年1月13日,1.5\n2024年1月14日,2.5', days],
    ['Hungarian and Korean dates', 'Dátum;Érték\n2024.01.13.;1,5\n2024. 1. 14;2,5', days],
    ['an Italian clock', 'Data,Close\n13/01/2024 16.00.00,"1,5"', '2024-01-13T16:00:00=1.5'],
    ['Brazilian money', 'Data;Valor\n13/01/2024;R$ 1,50\n14/01/2024;R$ 2,50', days],
    ['three decimals from FRED', 'observation_date,CPI\n2024-01-01,309.680', '2024-01-01=309.68'],
    ['two-digit years', 'Date,Rate\n13/01/24,1.5\n14/01/24,2.5', days],
  ])('%s', (_, file, expected) => {
    expect(read(file)).toBe(expected)
  })
})

describe('is refused, and then read with the setting that the message names', () => {
  test.each<[string, string, string, CsvOptions, string]>([
    [
      'a BLS annual average',
      'series_id\tyear\tperiod\tvalue\nC\t2023\tM12\t1.5\nC\t2023\tM13\t9\nC\t2024\tM01\t2.5',
      'is a year',
      { frequency: 'month' },
      months,
    ],
    ['World Bank countries', worldBank, '"Angola", "Morocco"', { valueColumn: 'Morocco' }, years],
    [
      'headings on several lines',
      'Price,Close,High\nTicker,AB,AB\nDate,,\n2024-01-13,1.5,7\n2024-01-14,2.5,8',
      '"Close", "High"',
      { valueColumn: 'Close' },
      days,
    ],
    [
      'a heading too long to show',
      `Date,${'x'.repeat(60)}a,${'x'.repeat(60)}b\n2024-01-13,7,1.5\n2024-01-14,8,2.5`,
      '(column 3)',
      { valueColumn: '3' },
      days,
    ],
    [
      'several countries',
      'geo,TIME_PERIOD,OBS_VALUE\nDE,2022,1.5\nDE,2023,2.5\nFR,2021,7',
      '"geo" is "FR" here, and "DE" on line 2',
      { where: { geo: 'de' } },
      years,
    ],
    [
      'several products',
      'REF_DATE,Products,VALUE\n2022,Food,7\n2022,All,1.5\n2023,All,2.5',
      '"Products" is "All" here, and "Food" on line 2',
      { where: { Products: 'All' } },
      years,
    ],
    [
      'German thousands between commas',
      'Datum,Wert\n13.01.2024,1.234',
      'decimals or thousands',
      { decimalMark: ',' },
      '2024-01-13=1234',
    ],
    [
      'the same by year',
      'Jahr,Wert\n2022,987\n2023,12.500',
      'decimals or thousands',
      { decimalMark: ',' },
      '2022-01-01=987 2023-01-01=12500',
    ],
    ['a short year first', 'Date,Rate\n24/01/13,1.5\n24/01/14,2.5', 'year', { dateOrder: 'ymd' }, days],
    [
      'fiscal years, or months',
      'Year,Receipts\n2008-09,1.5\n2009-10,2.5',
      'fiscal year',
      { frequency: 'month' },
      '2008-09-01=1.5 2009-10-01=2.5',
    ],
    [
      'years after other numbers',
      ',Yr,Rate\n0,2022,1.5\n1,2023,2.5',
      '"Yr"',
      { timeColumn: 'Yr', valueColumn: 'Rate' },
      years,
    ],
  ])('%s', (_, file, message, options, expected) => {
    expect(() => read(file)).toThrow(message)
    expect(() => read(file)).toThrow(`Set ${Object.keys(options)[0]}.`)
    expect(read(file, options)).toBe(expected)
  })
})

test("one column of a grid keeps its month, and the year's average does not get one", () => {
  expect(read(blsGrid, { valueColumn: 'Feb' })).toBe('2023-02-01=2 2024-02-01=5')
  expect(read(blsGrid, { valueColumn: 'Annual' })).toBe('2023-01-01=2.5')
})

test.each<[string, string, CsvOptions?]>([
  ['snapped,price\n1704067200000,2050\n1704153600000,2061', 'Set timeColumn'],
  ['Day,Gold\n45292,2063\n45293,2059', 'Set timeColumn'],
  ['timestamp,price,volume\n1704067200000,1.5,1500000000', 'milliseconds', { valueColumn: 'price' }],
  ['TIME_PERIOD,OBS_VALUE,DECIMALS\n2024-01,NaN,2', 'no rows with both'],
  ['Date,Rate,Decimals\n2024-01,1.5 k,2', 'Several columns hold numbers'],
  ['Date,Rate\n2024-01-02,1\n#N/A,2\n2024-01-04,3', 'Line 3: "#N/A" is not a date'],
  ['Date,Rate\n2024-01-02,1\n########,2', 'Line 3: "########" is not a date'],
  ['Month,Rate\nJan 2024,1\nFeb 2024 (flash),2', 'Line 3: "Feb 2024 (flash)" is not a date'],
  ['Month,CPI\nDec-29,1\nJan-30,2', 'Line 3: "Jan-30" would be a century'],
  ['Year,Rate\n2023,1', 'No row is by week', { frequency: 'week' }],
  ['geo,Year,Rate\nDE,2023,1', 'No row has "XX" under "geo"', { where: { geo: 'XX' } }],
  [worldBank, 'Several columns are headed "FP": "Angola", "Morocco"', { valueColumn: 'FP' }],
])('%j is not misread', (file, message, options) => {
  expect(() => read(file, options)).toThrow(CsvError)
  expect(() => read(file, options)).toThrow(message)
})

test("a grid's periods count towards the limit on lines, even if its rows are cut short", () => {
  const weeks = Array.from({ length: 50 }, (_, index) => `W${`${index + 1}`.padStart(2, '0')}`)
  expect(() => read(`Year,${weeks}\n${'2020,1\n'.repeat(5001)}`)).toThrow(
    'Line 5002: The file has over 250000 periods',
  )
})
