Build-Managed FlpTools.slnx
