<#assign
  failed = verdicts?filter(each -> each.claim.fails())
  open = verdicts?filter(each -> each.claim.isRequired() && status(each) == "unknown")>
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
<#elseif open?has_content>
<section id="summary" class="unknown">
<h2>Not settled</h2>
<p>Nothing that a DDRS needs is refuted, but there is no proof of
<#list open as each><a href="#${each.claim.name}">${each.claim.name}</a><#sep>, </#list>.</p>
</section>
<#else>
<section id="summary" class="proved">
<h2>Proved to be a DDRS</h2>
<p>Every reduction ends, and every closed term has exactly one normal form.</p>
</section>
</#if>
