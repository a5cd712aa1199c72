import { useView } from '@attestream/sdk/views/react'
import type { ReactNode } from 'react'
import { Line, LineChart } from 'recharts'
import { telemetrySchema } from '../../../shared/schemas.ts'
import stackSource from '../../../shared/stack.ts?raw'
import { useAction, useDemo, useSimulator } from '../../lib/demo.tsx'
import { formatNumber, shorten } from '../../lib/format.ts'
import { publish } from '../../lib/publish.ts'
import publishSource from '../../lib/publish.ts?raw'
import { type ChartPoint, chartProps, seriesColors, TimeAxes } from '../../ui/chart.tsx'
import { Field, Form } from '../../ui/form.tsx'
import { Identity } from '../../ui/identity.tsx'
import { Card } from '../../ui/layout.tsx'
import { SimulatedBadge } from '../../ui/simulated-badge.tsx'
import { excerpt, SourceCode } from '../../ui/source-code.tsx'
import { ActionButton, Loaded, Problem } from '../../ui/status.tsx'

type Reading = { publisher: string; measuredAtMs: bigint; centiCelsius: number }
type Series = { publisher: string; color: string | undefined; points: ChartPoint[] }

const excerpts = [excerpt(publishSource, 'publish'), excerpt(stackSource, 'telemetry')]
const dayMs = 86_400_000

function toSeries(readings: Reading[]): Series[] {
  // A publisher chooses its own times, and one wild date would flatten everyone's chart.
  const plausible = readings.filter(({ measuredAtMs }) => Math.abs(Number(measuredAtMs) - Date.now()) < dayMs)
  return [...new Set(plausible.map(({ publisher }) => publisher))].sort().map((publisher, index) => ({
    publisher,
    color: seriesColors[index % seriesColors.length],
    points: plausible
      .filter((reading) => reading.publisher === publisher)
      .map(({ measuredAtMs, centiCelsius }) => ({
        time: Math.floor(Number(measuredAtMs) / 1000),
        value: centiCelsius / 100,
      }))
      .sort((a, b) => a.time - b.time),
  }))
}

export function TelemetryPage(): ReactNode {
  const { live, somnia } = useDemo()
  const { data, error } = useView(live.views.Reading.recent)
  const series = { data: data && toSeries(data), error }
  const report = useAction((sender, celsius: number) =>
    publish(somnia, sender, telemetrySchema, [
      { measuredAtMs: BigInt(Date.now()), centiCelsius: Math.round(celsius * 100) },
    ]),
  )
  useSimulator('telemetry')

  return (
    <>
      <div className="columns">
        <Card
          title={
            <>
              Temperature <SimulatedBadge />
            </>
          }
        >
          <Loaded of={series} empty="Nobody has reported in the last day.">
            {(rows) => (
              <LineChart {...chartProps} className="chart tall" title="Temperature by publisher">
                <TimeAxes unit="°" />
                {rows.map(({ publisher, color, points }) => (
                  <Line
                    key={publisher}
                    name={shorten(publisher)}
                    data={points}
                    dataKey="value"
                    stroke={color}
                    strokeWidth={2}
                    dot={points.length < 10 && { r: 4, fill: color }}
                    isAnimationActive={false}
                  />
                ))}
              </LineChart>
            )}
          </Loaded>
        </Card>
        <div className="stack">
          <Card title="Publishers">
            <Loaded of={{ ...series, error: undefined }} empty="None yet.">
              {(rows) => (
                <ul className="list">
                  {rows.map(({ publisher, color, points }) => (
                    <li key={publisher} className="row">
                      <span className="grow">
                        <Identity address={publisher} color={color} />
                      </span>
                      <strong>{formatNumber(points.at(-1)?.value ?? 0, 2, 2)} °C</strong>
                    </li>
                  ))}
                </ul>
              )}
            </Loaded>
          </Card>
          <Card title="Add your own reading">
            <Form onSubmit={(read) => report.mutate(Number(read('celsius')))}>
              <Field
                label="Degrees Celsius"
                name="celsius"
                type="number"
                step={0.01}
                min={-90}
                max={60}
                defaultValue={20.5}
              />
              <ActionButton pending={report.isPending}>Report</ActionButton>
            </Form>
            <Problem error={report.error} />
          </Card>
        </div>
      </div>
      <SourceCode excerpts={excerpts} />
    </>
  )
}
