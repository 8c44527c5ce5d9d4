@param dev.reliabilitygate.maven.report.BlockDiagram diagram
<figure>
<svg class="diagram" width="${diagram.width()}" viewBox="0 0 ${diagram.width()} ${diagram.height()}" role="img" aria-label="Block diagram">
@for(var box : diagram.boxes())
<g><title>${box.fullName()}</title>
<rect class="${box.frame() ? "frame" : "box"}" x="${box.x()}" y="${box.y()}" width="${box.width()}" height="${box.height()}" rx="3"></rect>
@if(box.frame())
<text class="muted" x="${box.x() + 6}" y="${box.y() + 13}">${box.name()}</text>
@else
<text text-anchor="middle" x="${box.x() + box.width() / 2}" y="${box.y() + 16}">${box.name()}</text>
<text class="muted" text-anchor="middle" x="${box.x() + box.width() / 2}" y="${box.y() + 30}">${box.note()}</text>
@endif
</g>
@endfor
<path class="wire" d="${diagram.wires()}"></path>
</svg>
</figure>
