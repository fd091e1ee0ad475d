<#assign
  failed = verdicts?filter(each -> each.claim.fails())
  open = verdicts?filter(each -> each.claim.isRequired() && status(each) == "unknown")
  assumed = verdicts?filter(each -> status(each) == "assumed")>
<#if failed?has_content>
<section id="summary" class="refuted">
<#-- One fault often refutes later properties too, so only the first has its evidence here. -->
<h2>Refuted: ${failed[0].claim.name}</h2>
<p>This does not hold: ${failed[0].claim.meaning?uncap_first}</p>
<@evidence failed[0].evidence/>
<#list failed[1..]>
<p>Also refuted: <#items as each><a href="#${each.claim.name}">${each.claim.name}</a><#sep>, </#items>.</p>
</#list>
</section>
<#elseif open?has_content || assumed?has_content>
<section id="summary" class="unknown">
<h2>Not settled</h2>
<p>Nothing that a DDRS needs is refuted<#list open>, but there is no proof of
<#items as each><a href="#${each.claim.name}">${each.claim.name}</a><#sep>, </#items></#list>.</p>
<#list assumed>
<p>Assumed by the spec, and not checked: <#items as each><a href="#${each.claim.name}">${each.claim.name}</a><#sep>, </#items>.</p>
</#list>
</section>
<#elseif page.hasPriorities()>
<section id="summary" class="proved">
<h2>Proved as it runs</h2>
<p>Every evaluation ends, if the externs that it calls do. It may end in an exception: from a partial fun, an undefined value in a fun, or an extern.</p>
</section>
<#else>
<section id="summary" class="proved">
<h2>Proved to be a DDRS</h2>
<p>Every reduction ends, and every closed term has exactly one normal form.</p>
</section>
</#if>
