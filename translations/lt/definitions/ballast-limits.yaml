# Lithuanian wording, model-written and unofficial. Tekstą parašė kalbos modelis; jis neoficialus.
format: 1
title: 18 taisyklės dydžiai, kuriais remiasi kitos
