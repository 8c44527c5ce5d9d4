@import dev.reliabilitygate.internal.results.DoseLine
@import dev.reliabilitygate.internal.quantity.Text
@import dev.reliabilitygate.maven.report.DoseChart
@param java.util.List<DoseLine> doses
@param DoseChart chart
<h3>Dose margins, worst first</h3>
@if(chart != null)
!{var x = chart.margin(); int one = x.at(1); int safe = x.at(chart.safeMargin());}
<figure class="half">
<svg viewBox="0 0 520 ${chart.height() + 22}" role="img" aria-label="Dose margins against the three zones">
<rect class="failed" x="${x.from()}" y="16" width="${one - x.from()}" height="${chart.height() - 14}"></rect>
<rect class="forbidden" x="${one}" y="16" width="${safe - one}" height="${chart.height() - 14}"></rect>
<path class="limit" d="M${one} 16V${chart.height() + 2}M${safe} 16V${chart.height() + 2}"></path>
<text x="${x.from()}" y="11">failed</text><text text-anchor="middle" x="${(one + safe) / 2}" y="11">test needed</text><text text-anchor="end" x="${x.to()}" y="11">safe</text>
@for(var tick : x.ticks())<text text-anchor="middle" x="${tick.at()}" y="${chart.height() + 16}">${tick.label()}</text>@endfor
@for(int i = 0; i < chart.lines().size(); i++)
!{var line = chart.lines().get(i); int y = DoseChart.ROW * (i + 1) + 9;}
<text text-anchor="end" x="${x.from() - 6}" y="${y + 4}">${Text.shorten(line.part().brief(), 30)}</text>
<path class="grid" d="M${x.from()} ${y}H${x.to()}"></path><circle cx="${x.at(line.margin().orElseThrow())}" cy="${y}" r="4"></circle>
@endfor
</svg>
</figure>
@endif
!{int shown = 0; int immune = 0;}
<div class="scroll"><table class="tight">
<thead><tr><th>Part</th><th class="number">Rating</th><th class="number">Dose</th><th class="number">Margin</th><th>Zone</th><th>Known from</th></tr></thead>
<tbody>
@for(DoseLine line : doses)
@if(line.isImmune())
!{immune++;}
@elseif(shown++ < 100)
<tr><td>${line.part().marked()}</td><td class="number">${line.rating() == null ? "" : line.rating().toString()}</td><td class="number">${line.dose() == null ? "" : line.dose().toString()}@if(line.shielding() != null) at ${line.shielding()}@endif</td><td class="number">${line.marginText()}</td><td>${line.zone()}@if(line.testTo() != null): test to ${line.testTo().toString()}@endif</td><td>${line.law()}</td></tr>
@endif
@endfor
</tbody>
</table></div>
@if(immune > 0 || shown > 100)<p class="remark">@if(shown > 100)${shown - 100} more lines are in the parts table. @endif@if(immune > 0)${Text.count(immune, "other line")} of immune parts.@endif</p>@endif
