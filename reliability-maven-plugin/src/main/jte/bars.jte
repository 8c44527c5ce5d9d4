@param String title
@param java.util.List<dev.reliabilitygate.maven.report.Bar> bars
<figure>
<h3>${title}</h3>
<table class="bars">
@for(var bar : bars)
<tr><td>${bar.label()}</td><td><svg viewBox="0 0 100 10" preserveAspectRatio="none" aria-hidden="true"><rect width="${bar.width()}" height="10"></rect></svg></td><td class="number">${bar.value()}</td><td class="number muted">${bar.share()}</td></tr>
@endfor
</table>
</figure>
