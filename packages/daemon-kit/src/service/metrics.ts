/** Tells one series of a metric from another. Keep to values from the config, so that they stay few. */
export type Labels = Record<string, string | number>

/** A Prometheus registry. Asking twice for a name gives the same metric. */
export interface Metrics {
  /** A total that only grows. Its name gets the prefix `attestream_`. */
  counter(name: string, help: string): { add(amount: number, labels?: Labels): void }
  /** A current value. Its name gets the prefix `attestream_`. */
  gauge(name: string, help: string): { set(value: number, labels?: Labels): void }
  /** Every series, in Prometheus's text format. */
  render(): string
}

type Family = { type: 'counter' | 'gauge'; help: string; series: Map<string, number> }

export function createMetrics(): Metrics & { clearGauges(): void } {
  const families = new Map<string, Family>()

  function seriesOf(name: string, type: Family['type'], help: string): Map<string, number> {
    const family = families.get(`attestream_${name}`) ?? { type, help, series: new Map() }
    families.set(`attestream_${name}`, family)
    return family.series
  }

  return {
    counter(name, help) {
      const series = seriesOf(name, 'counter', help)
      return {
        add(amount: number, labels?: Labels): void {
          const key = formatLabels(labels)
          series.set(key, (series.get(key) ?? 0) + amount)
        },
      }
    },
    gauge(name, help) {
      const series = seriesOf(name, 'gauge', help)
      return { set: (value, labels) => void series.set(formatLabels(labels), value) }
    },
    clearGauges(): void {
      for (const { type, series } of families.values()) if (type === 'gauge') series.clear()
    },
    render: () =>
      [...families]
        .flatMap(([name, { type, help, series }]) => [
          `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`,
          ...[...series].map(([labels, value]) => `${name}${labels} ${value}\n`),
        ])
        .join(''),
  }
}

function formatLabels(labels: Labels = {}): string {
  const pairs = Object.entries(labels).map(
    ([name, value]) => `${name}="${String(value).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`,
  )
  return pairs.length > 0 ? `{${pairs.sort().join(',')}}` : ''
}
