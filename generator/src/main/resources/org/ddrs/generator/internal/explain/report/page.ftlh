<#include "formulas.ftlh">
<#assign spec = page.spec() table = page.table() verdicts = page.verdicts()>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${spec.name} – ddrs report</title>
<style>
<#include "page.css" parse=false>
</style>
</head>
<body>
<header>
<h1>${spec.name}</h1>
<#if spec.comment?has_content><p class="lead">${spec.comment}</p></#if>
</header>
<main>
<#include "summary.ftlh">
<nav aria-label="Sections">
<a href="#rules">Rules</a>
<#if page.tests()?has_content><a href="#tests">Tests</a></#if>
<a href="#verdicts">Verdicts</a>
<a href="#grammar">Normal forms</a>
<a href="#example">Example</a>
<a href="#steps">Steps</a>
<a href="#operators">Operators</a>
</nav>
<#include "rules.ftlh">
<#include "tests.ftlh">
<#include "verdicts.ftlh">
<div class="pair">
<#include "normal-forms.ftlh">
<#include "example.ftlh">
</div>
<#include "steps.ftlh">
<#include "operators.ftlh">
</main>
<footer>Written by ddrs from ${spec.span.place()?keep_before_last(":")}.</footer>
</body>
</html>
