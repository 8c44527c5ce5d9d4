@param dev.reliabilitygate.maven.report.LifeChart chart
!{var x = chart.time(); var y = chart.unreliability();}
<svg viewBox="0 0 520 275" role="img" aria-label="Unreliability against time on logarithmic axes">
@for(var mark : chart.marks())
<rect class="forbidden" x="${x.from()}" y="${y.to()}" width="${mark.x() - x.from()}" height="${mark.y() - y.to()}"></rect>
@endfor
@for(var tick : x.ticks())
<path class="grid" d="M${tick.at()} ${y.from()}V${y.to()}"></path><text text-anchor="middle" x="${tick.at()}" y="${y.from() + 15}">${tick.label()}</text>
@endfor
@for(var tick : y.ticks())
<path class="grid" d="M${x.from()} ${tick.at()}H${x.to()}"></path><text text-anchor="end" x="${x.from() - 5}" y="${tick.at() + 4}">${tick.label()}</text>
@endfor
<text class="muted" text-anchor="middle" x="280" y="272">hours</text>
<text class="muted" text-anchor="middle" transform="translate(12 125) rotate(-90)">unreliability</text>
<polyline class="curve" points="${chart.points()}"></polyline>
@for(var mark : chart.marks())
<path class="limit" d="M${x.from()} ${mark.y()}H${mark.x()}V${y.to()}"></path><circle cx="${mark.x()}" cy="${mark.y()}" r="4"></circle>
<text text-anchor="end" x="${mark.x() - 7}" y="${mark.y() < 26 ? mark.y() + 13 : mark.y() - 5}">${mark.label()}</text>
@endfor
</svg>
